import { memoized, type Analysis } from "../../analysis/analysis.js";
import { definitionOf, originOf } from "../../analysis/origins/origin-of.js";
import type { External } from "../../analysis/origins/origin.js";
import { usesOf } from "../../analysis/origins/variables.js";
import type { Signature } from "../../dialects/dialect.js";
import { FINAL_FORMATS, PASSIVE_FORMATS } from "../../dialects/winston.js";
import { AST, isCall, isFunction, keyOf, type CallNode, type Node } from "../../syntax/ast.js";
import type { Formatter } from "./formatter.js";

type Step = "splat" | "final" | "passive" | "unknown";
type Chain = "formats" | "no-splat" | "late-splat" | "unknown";

/** Shows that the program reads the extra arguments itself. */
const OWN_HANDLING = /\bSPLAT\b|["'`]splat["'`]|\b(?!format\b)\w+\.splat\b(?!\()/;

/** A winston logger formats only if `splat()` runs before the format that writes the line. */
export function winstonFormatter(analysis: Analysis, signature: Signature, logger: External): Formatter | undefined {
  const [creation] = logger.calls;
  const chain = creation && logger.path.startsWith(".createLogger") ? chainOf(analysis, creation) : "unknown";
  if (chain === "unknown") return undefined;
  if (chain === "formats") return signature;
  const ignoredBecause =
    chain === "no-splat"
      ? "it has no format.splat()"
      : "its format.splat() comes after the format that writes the line";
  return { ...signature, ignoredBecause };
}

const chainOf = memoized<CallNode, Chain>(
  (analysis, creation) => {
    const [options] = creation.arguments;
    const later = usesOf(analysis, creation).flatMap(({ parent }) =>
      parent?.type === AST.MemberExpression ? [parent] : [],
    );
    const isReconfigured = later.some((member) => /^(configure|format)$/.test(keyOf(member) ?? ""));
    if (isReconfigured) return "unknown";
    const steps = options ? stepsOfOptions(analysis, options) : [];
    if (steps.find((step) => step !== "passive") === "splat") return "formats";

    const added = later.flatMap((member) =>
      keyOf(member) === "add" && isCall(member.parent) ? member.parent.arguments : [],
    );
    const transports = [...(options ? transportsOf(analysis, options) : []), ...added];
    if (steps.includes("unknown") || transports.some((transport) => mayFormat(analysis, transport))) return "unknown";
    return steps.includes("splat") ? "late-splat" : "no-splat";
  },
  () => "unknown",
);

/** The value of an option; `null` when it is surely absent. */
function optionOf(analysis: Analysis, options: Node, key: string): Node | null | undefined {
  const object = definitionOf(analysis, options);
  if (object.type !== AST.ObjectExpression) return undefined;
  const entry = object.properties.findLast((property) => property.type !== AST.Property || keyOf(property) === key);
  return entry ? (entry.type === AST.Property ? entry.value : undefined) : null;
}

function stepsOfOptions(analysis: Analysis, options: Node): readonly Step[] {
  const format = optionOf(analysis, options, "format");
  return format ? stepsOf(analysis, format) : format === null ? [] : ["unknown"];
}

function transportsOf(analysis: Analysis, options: Node): readonly (Node | null)[] {
  const transports = optionOf(analysis, options, "transports");
  if (!transports) return transports === null ? [] : [null];
  const list = definitionOf(analysis, transports);
  const isGrown = usesOf(analysis, list).length > 1;
  return list.type === AST.ArrayExpression && !isGrown ? list.elements : [list];
}

/** A transport may run a format of its own on each entry. */
function mayFormat(analysis: Analysis, node: Node | null): boolean {
  const transport = node && originOf(analysis, node);
  if (transport?.kind !== "external" || transport.module !== "winston") return true;
  const [options] = transport.calls.at(-1)?.arguments ?? [];
  return (
    options !== undefined && stepsOfOptions(analysis, options).some((step) => step === "unknown" || step === "splat")
  );
}

const stepsOf: (analysis: Analysis, format: Node) => readonly Step[] = memoized(
  (analysis, format: Node): readonly Step[] => {
    const origin = originOf(analysis, format);
    if (origin.kind !== "external" || !["winston", "logform"].includes(origin.module)) return ["unknown"];
    const name = /^\.format\.(\w+)\(\)$/.exec(origin.path)?.[1] ?? "";
    const parts = origin.calls.at(-1)?.arguments ?? [];
    // Only the order in which each sort of step first comes matters.
    if (name === "combine") return [...new Set(parts.flatMap((part) => stepsOf(analysis, part)))];
    const template = name === "printf" && parts[0] ? definitionOf(analysis, parts[0]) : undefined;
    if (
      name === "printf" &&
      (!template || !isFunction(template) || OWN_HANDLING.test(analysis.sourceOf(template).text))
    ) {
      return ["unknown"];
    }
    if (name === "splat") return ["splat"];
    return [FINAL_FORMATS.test(name) ? "final" : PASSIVE_FORMATS.test(name) ? "passive" : "unknown"];
  },
  () => ["unknown"],
);
