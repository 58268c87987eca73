import { readFileSync } from "node:fs";
import { LABELS } from "./paths.js";

/** What identifies a report. The message is left out, so that rewording one does not lose its label. */
export interface Place {
  readonly package: string;
  /** Relative to the package's root. */
  readonly file: string;
  readonly line: number;
  readonly rule: string;
}

export interface Label extends Place {
  /** Whether the reported code is really at fault. */
  readonly verdict: "true" | "false";
  readonly reason: string;
}

export function readLabels(): Label[] {
  const labels = JSON.parse(readFileSync(LABELS, "utf8")) as (Place & { verdict?: unknown; reason?: unknown })[];
  return labels.map(({ verdict, reason, ...place }) => {
    if ((verdict === "true" || verdict === "false") && typeof reason === "string" && reason !== "") {
      return { ...place, verdict, reason };
    }
    throw new Error(`The label of ${describePlace(place)} needs a verdict ("true" or "false") and a reason.`);
  });
}

export function describePlace(place: Place): string {
  return `${place.package}/${place.file}:${String(place.line)} ${place.rule}`;
}
