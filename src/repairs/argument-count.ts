import { typeOfArgument, type Argument } from "../analysis/calls/invocation.js";
import { isNamedAsError } from "../analysis/name-guesses.js";
import { isAlways } from "../analysis/types/value-type.js";
import type { Branch } from "../format-call/branch.js";
import { nearestTo, type CountFault } from "../format-call/faults/count.js";
import { readsAsProse } from "../format-call/faults/prose.js";
import type { FormatCall } from "../format-call/format-call.js";
import { AST, unwrap, type Node } from "../syntax/ast.js";
import { conversionFor } from "./conversion-for.js";
import { doublePercent, rewrite } from "./format-text.js";
import { arePlainlyListed, asArgument, insertAt, type Repair } from "./repair.js";

export function repairCount(call: FormatCall, fault: CountFault): (Repair | undefined)[] {
  const { branch } = fault;
  if (fault.kind === "unpaired") return [];
  if (fault.kind === "surplus") return [moveToFront(call, fault.argument), addConversions(call, branch, fault.index)];
  const { directive } = fault;
  if (fault.kind === "no-such-name") {
    const key = nearestTo(fault.key, fault.keys);
    const at = directive.text.indexOf(fault.key);
    const renamed =
      key && rewrite(call, branch, { start: directive.start + at, end: directive.start + at + fault.key.length }, key);
    return [renamed ? { ...renamed, messageId: "useName", data: { key } } : undefined];
  }
  // The `%` that was not meant is the one that reads as prose, as in "50% done", if there is one.
  const stray = branch.directives.find(
    (each) => each.flags.includes(" ") || (each === directive && readsAsProse(branch, each)),
  );
  const doubled = stray && call.branches.length === 1 ? doublePercent(call, branch, stray) : undefined;
  return [doubled && doubled.after.argumentCount <= call.args.items.length ? doubled : undefined];
}

function addConversions(call: FormatCall, branch: Branch, from: number): Repair | undefined {
  const last = branch.text.value.trimEnd().length - 1;
  if (
    call.branches.length > 1 ||
    from < branch.argumentCount ||
    last < 0 ||
    call.formatter.additions?.suffix.some(({ text }) => text.trim())
  ) {
    return undefined;
  }
  const isNumbered = branch.directives.some(({ position }) => position);
  const conversions = call.args.items.slice(from).map((argument, index) => {
    const position = String(from + index + 1);
    const numbered = branch.directives.some((directive) => directive.position.startsWith("["))
      ? `[${position}]`
      : `${position}$`;
    return `%${isNumbered ? numbered : ""}${conversionFor(call, argument) ?? "s"}`;
  });
  const ending = Array.from(branch.text.value.slice(Math.max(0, last - 1), last + 1)).at(-1) ?? "";
  const added = rewrite(
    call,
    branch,
    { start: last + 1 - ending.length, end: last + 1 },
    `${ending} ${conversions.join(" ")}`,
  );
  const isRight = added?.after.argumentCount === call.args.items.length && added.after.errors.length === 0;
  return isRight ? { ...added, messageId: "addConversion", data: { conversion: conversions.join(" ") } } : undefined;
}

/** pino and bunyan take an object or an error before the message, not after it. */
function moveToFront(call: FormatCall, argument: Argument): Repair | undefined {
  const { analysis, formatter, placement, format, invocation } = call;
  const type = typeOfArgument(analysis, argument);
  const previous = invocation?.node.arguments.at(-2);
  const isLast = invocation?.node.arguments.at(-1) === argument.node && format.parent === invocation.node;
  if (
    formatter.optionalFirst !== "fields" ||
    !previous ||
    !isLast ||
    !arePlainlyListed(analysis, [previous, argument.node])
  ) {
    return undefined;
  }

  const code = asArgument(analysis, argument.node);
  const removal = { range: [previous.range[1], argument.node.range[1]] as const, text: "" };
  const isName = argument.node.type === AST.Identifier;
  const isError = type ? isAlways(type, ["error"]) : isNamedAsError(argument.node);
  const isObject = isError || isAlways(type, ["object"]);
  const field = isError
    ? code === "err"
      ? code
      : `err: ${code}`
    : isName
      ? code
      : isObject
        ? `...${code}`
        : undefined;
  const repair = (at: number, text: string): Repair => ({
    messageId: "moveToFront",
    edits: [insertAt(at, text), removal],
  });
  if (!placement.first) {
    return isObject || field ? repair(format.range[0], `${isObject ? code : `{ ${code} }`}, `) : undefined;
  }
  const fields: Node = unwrap(placement.first.node);
  return field && fields.type === AST.ObjectExpression
    ? repair(fields.range[0] + 1, ` ${field},${/\s/.test(analysis.source.text.charAt(fields.range[0] + 1)) ? "" : " "}`)
    : undefined;
}
