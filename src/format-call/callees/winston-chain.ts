// A winston logger formats only if `splat()` runs before the last format that writes the line.
import { memoized, oncePerFile, type Analysis } from "../../analysis/analysis.js";
import { definitionOf, originOf } from "../../analysis/origins/origin-of.js";
import { armsOf, isExport, type Arm, type External } from "../../analysis/origins/origin.js";
import { usesOf } from "../../analysis/origins/variables.js";
import type { Signature } from "../../dialects/dialect.js";
import { DECLARED } from "../../dialects/loggers.js";
import { FINAL_FORMATS, FORMAT_MODULES, PASSIVE_FORMATS } from "../../dialects/winston.js";
import { AST, isCall, keyOf, methodCallOf, type CallNode, type Node } from "../../syntax/ast.js";
import type { Formatter } from "./formatter.js";
import { optionOf } from "./options.js";
import { setupOfDefaultLogger } from "./winston-default.js";
import { entryUsesOf } from "./winston-entry.js";

/** `final` writes the line. `own` may read the arguments after the message, and do anything with them. */
type Step = "splat" | "final" | "own";
type Chain = "formats" | "formats-and-reads" | "no-splat" | "late-splat" | "unknown";

export function winstonFormatter(analysis: Analysis, signature: Signature, logger: External): Formatter | undefined {
  switch (chainOfLogger(analysis, logger)) {
    case "formats":
      return signature;
    case "formats-and-reads":
      return { ...signature, keepsSurplus: true };
    case "no-splat":
      return { ...signature, ignoredBecause: "it has no format.splat()" };
    case "late-splat":
      return { ...signature, ignoredBecause: "its format.splat() comes after the format that writes the line" };
    case "unknown":
      return undefined;
  }
}

function chainOfLogger(analysis: Analysis, { path, calls: [creation] }: External): Chain {
  if (path.startsWith(DECLARED)) return "formats";
  if (path.startsWith(".createLogger")) return creation ? chainOfCreated(analysis, creation) : "unknown";
  return /^(<|\.loggers)/.test(path) ? "unknown" : chainOfDefault(analysis);
}

const chainOfCreated = memoized<CallNode, Chain>(
  (analysis, creation) => {
    const later = usesOf(analysis, creation).flatMap(({ parent }) =>
      parent?.type === AST.MemberExpression ? [parent] : [],
    );
    if (later.some((member) => /^(configure|format)$/.test(keyOf(member) ?? ""))) return "unknown";
    const added = later.flatMap((member) =>
      keyOf(member) === "add" && isCall(member.parent) ? member.parent.arguments : [],
    );
    return chainOf(analysis, creation.arguments[0], added);
  },
  () => "unknown",
);

/** `winston.info(...)` goes to one logger, which any file may set up. */
const chainOfDefault = oncePerFile((analysis): Chain => {
  const callsOf = (method: string): CallNode[] =>
    analysis.source.calls.filter(
      (call) =>
        methodCallOf(call)?.name === method &&
        isExport(originOf(analysis, call.callee), { from: ["winston"], path: /^\.\w+$/ }),
    );
  const [[configured, again], added] = [callsOf("configure"), callsOf("add")];
  if (again || (!configured && added.length === 0 && setupOfDefaultLogger(analysis) !== "absent")) return "unknown";
  return chainOf(
    analysis,
    configured?.arguments[0],
    added.flatMap((call) => call.arguments),
  );
});

function chainOf(analysis: Analysis, options: Node | undefined, added: readonly Node[]): Chain {
  // The default format is json().
  const shared = stepsOfOptions(analysis, options) ?? ["final"];
  const transports = [...transportsOf(analysis, options), ...added].map((node) => stepsOfTransport(analysis, node));
  const chains = (transports.length > 0 ? transports : [[]]).map((own) => verdictOn([...shared, ...own]));
  const order: readonly Chain[] = ["unknown", "formats-and-reads", "formats", "late-splat", "no-splat"];
  return order.find((chain) => chains.includes(chain)) ?? "unknown";
}

function verdictOn(steps: readonly Step[]): Chain {
  const [splat, own, final] = [steps.indexOf("splat"), steps.indexOf("own"), steps.lastIndexOf("final")];
  if (own !== -1) return splat !== -1 && splat < own ? "formats-and-reads" : "unknown";
  if (splat === -1) return "no-splat";
  return final === -1 || splat < final ? "formats" : "late-splat";
}

function stepsOfOptions(analysis: Analysis, options: Node | undefined): readonly Step[] | undefined {
  const format = optionOf(analysis, options, "format");
  return format === "absent" ? undefined : format === "unknown" ? ["own"] : stepsOf(analysis, format);
}

/** A `null` stands for transports that are out of sight. */
function transportsOf(analysis: Analysis, options: Node | undefined): readonly (Node | null)[] {
  const transports = optionOf(analysis, options, "transports");
  if (typeof transports === "string") return transports === "absent" ? [] : [null];
  const list = definitionOf(analysis, transports);
  if (list.type !== AST.ArrayExpression) return [list];
  const pushed = usesOf(analysis, list).flatMap((use): readonly (Node | null)[] => {
    const method = use.parent?.parent && methodCallOf(use.parent.parent);
    if (method?.object === use) return method.name === "push" ? method.call.arguments : [null];
    return use.parent?.type === AST.Property ? [] : [null];
  });
  return [...list.elements, ...pushed];
}

function stepsOfTransport(analysis: Analysis, node: Node | null): readonly Step[] {
  const transport = node && originOf(analysis, node);
  if (transport?.kind !== "external" || transport.module !== "winston") return ["own"];
  const steps = stepsOfOptions(analysis, transport.calls.at(-1)?.arguments[0]) ?? [];
  // This one sends the entry, not the line.
  return transport.path.includes(".Http") ? [...steps, "final"] : steps;
}

const stepsOf: (analysis: Analysis, format: Node) => readonly Step[] = memoized(
  (analysis, format: Node): readonly Step[] => {
    const [first = [], ...others] = armsOf(originOf(analysis, format)).map((arm) => stepsOfArm(analysis, arm));
    return others.every((steps) => steps.join() === first.join()) ? first : ["own"];
  },
  () => ["own"],
);

function stepsOfArm(analysis: Analysis, arm: Arm): readonly Step[] {
  if (arm.kind !== "external" || !FORMAT_MODULES.includes(arm.module)) return ["own"];
  // format((entry) => entry)()
  const isCustom = arm.path === ".format()()";
  const name = /^\.format\.(\w+)\(\)$/.exec(arm.path)?.[1] ?? "";
  const parts = arm.calls[0]?.arguments ?? [];
  if (name === "combine") {
    // Only the first and the last step of each sort matter.
    const steps = parts.flatMap((part) => stepsOf(analysis, part));
    return steps.filter((step, at) => at === steps.indexOf(step) || at === steps.lastIndexOf(step));
  }
  if (isCustom || name === "printf") {
    const uses = parts[0] && entryUsesOf(analysis, parts[0]);
    if (!uses || uses.has("arguments")) return ["own"];
    return !isCustom || uses.has("line") ? ["final"] : [];
  }
  if (name === "splat") return ["splat"];
  return FINAL_FORMATS.test(name) ? ["final"] : PASSIVE_FORMATS.test(name) ? [] : ["own"];
}
