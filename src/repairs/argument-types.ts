import { typeOfArgument, type Argument } from "../analysis/calls/invocation.js";
import { functionOf } from "../analysis/calls/own-functions.js";
import { originOf } from "../analysis/origins/origin-of.js";
import { printedType } from "../format-call/faults/printed-type.js";
import { misfitOf, type TypeFault } from "../format-call/faults/types.js";
import type { FormatCall } from "../format-call/format-call.js";
import { AST } from "../syntax/ast.js";
import { conversionFor } from "./conversion-for.js";
import { changeConversion } from "./format-text.js";
import { appendTo, type Repair } from "./repair.js";

function isWrittenInCall({ invocation }: FormatCall, { node, element }: Argument): boolean {
  return !element && node.parent === invocation?.node;
}

export function repairType(call: FormatCall, fault: TypeFault): (Repair | undefined)[] {
  const { branch, directive, argument } = fault;
  if (fault.role === "star") return [];
  const plain = conversionFor(call, argument, printedType(call, directive));
  // A base that was asked for stays, and only the length changes.
  const letter =
    argument.cType !== undefined && /[xXob]/.test(directive.conversion)
      ? plain?.replace(/u$/, directive.conversion).replace(/.*d$/, "") || undefined
      : plain;
  const target = `%${directive.position}${directive.name}`;
  const keepsLayout =
    argument.cType !== undefined ? [target + directive.flags + directive.width + directive.precision] : [];
  const changed =
    letter === undefined || fault.kind === "function" || fault.kind === "promise"
      ? undefined
      : [...keepsLayout, target + directive.width, target]
          .map((start) => changeConversion(call, branch, directive, start + letter))
          .find(Boolean);
  return [callFunction(call, fault), changed];
}

function callFunction(call: FormatCall, { argument, directive, kind }: TypeFault): Repair | undefined {
  if (kind !== "function" || directive.keys || !isWrittenInCall(call, argument)) return undefined;
  const { dialect } = call.formatter;
  const fn = functionOf(call.analysis, originOf(call.analysis, argument.node));
  if (fn?.params.some((parameter) => parameter.type === AST.Identifier && !parameter.optional)) return undefined;
  const result = typeOfArgument(call.analysis, argument)?.[0]?.returned?.();
  if (misfitOf(dialect, dialect.conversions[directive.conversion], () => result)?.certain) return undefined;
  return { messageId: "callFunction", edits: appendTo(argument.node, "()") };
}
