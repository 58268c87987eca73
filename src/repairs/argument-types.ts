import { typeOfArgument } from "../analysis/calls/invocation.js";
import { isAlways, union, type ValueType } from "../analysis/types/value-type.js";
import { ARRAYS } from "../dialects/kinds.js";
import { printedType } from "../format-call/faults/printed-type.js";
import { misfitsOf, type TypeFault } from "../format-call/faults/types.js";
import type { FormatCall } from "../format-call/format-call.js";
import { AST, isFunction, type Node } from "../syntax/ast.js";
import { conversionFor, isSql, printsEach } from "./conversion-for.js";
import { isPlaceholder, isWrittenInCall, rewrite } from "./format-text.js";
import { asksForRadix, codeThatPrints, NUMBERS, readRequest } from "./printing-code.js";
import { appendTo, insertAt, isTight, type Repair } from "./repair.js";

export function repairType(call: FormatCall, fault: TypeFault): (Repair | undefined)[] {
  if (fault.role === "star" || fault.detail === "this-in-to-string") return [];
  const { dialect } = call.formatter;
  const { argument, directive, kind } = fault;
  const canChange = argument.cType === undefined && isWrittenInCall(call, argument) && isSoleUse(call, fault);
  const type = canChange ? typeOfArgument(call.analysis, argument) : undefined;
  const fits = (result: ValueType): boolean => printsEach(dialect, directive.conversion, result);

  if (kind === "function") {
    const isGetter =
      type?.every((variant) => variant.isGetter) && fits(union(type.map(({ returned }) => returned?.())));
    return [isGetter ? { messageId: "callFunction", edits: appendTo(argument.node, "()") } : undefined];
  }
  if (kind === "promise") {
    const isReady = isAlways(type, ["promise"]) && fits(union(type?.map(({ resolved }) => resolved?.()) ?? []));
    return [isReady ? addAwait(argument.node) : undefined];
  }
  const isCount = isAlways(type, ARRAYS) && "diu".includes(directive.conversion);
  return [
    isCount ? { messageId: "useLength", edits: appendTo(argument.node, ".length") } : undefined,
    isSql(dialect)
      ? undefined
      : (changePlaceholder(call, fault) ?? (canChange ? convertFirst(call, fault) : undefined)),
  ];
}

/** Another placeholder, or another text of the format, may want the argument as it is. */
function isSoleUse({ branches }: FormatCall, { branch, directive }: TypeFault): boolean {
  return (
    branches.length === 1 &&
    !directive.keys &&
    branch.directives.every((other) => other === directive || other.argument !== directive.argument)
  );
}

function changePlaceholder(call: FormatCall, { branch, directive, argument }: TypeFault): Repair | undefined {
  const type = printedType(call, directive);
  const isC = argument.cType !== undefined;
  const isNumber = isAlways(type, [...NUMBERS, "bigint", "digits"]);
  // No other letter prints a number in that base, or as a character.
  if (!isC && isNumber && (asksForRadix(directive.conversion, type) || /c/i.test(directive.conversion))) {
    return undefined;
  }
  const plain = conversionFor(call, argument, type);
  // In C a base that was asked for stays, and only the length changes.
  const letter =
    isC && /[xXob]/.test(directive.conversion) ? plain?.replace(/u$/, directive.conversion).replace(/.*d$/, "") : plain;
  if (!letter || (!isC && isNumber && /[feg]/i.test(directive.conversion) && directive.precision)) return undefined;

  const { position, name, flags, width, precision, starArguments } = directive;
  const layouts = isC ? [flags + width + precision, width, ""] : [flags.replace(/[^-]/g, "") + width, width, ""];
  for (const conversion of layouts.map((layout) => `%${position}${name}${layout}${letter}`)) {
    const changed = isPlaceholder(call, conversion)
      ? rewrite(call, branch, [{ ...directive, text: conversion }])
      : undefined;
    const after = changed?.after.directives.find(({ start }) => start === directive.start);
    if (
      changed &&
      after?.starArguments.length === starArguments.length &&
      conversion !== directive.text &&
      !misfitsOf(call, changed.after, after).some(({ certain }) => certain)
    ) {
      return { messageId: "changeConversion", data: { conversion }, edits: changed.edits };
    }
  }
  return undefined;
}

/** Where no placeholder prints the value, code does. */
function convertFirst(call: FormatCall, { branch, directive, argument }: TypeFault): Repair | undefined {
  const request = directive.starArguments.length === 0 ? readRequest(directive.text) : undefined;
  const code = request && codeThatPrints(call.analysis, request, argument);
  const changed = code && rewrite(call, branch, [{ ...directive, text: `%${directive.position}s` }]);
  return changed
    ? {
        messageId: "convertFirst",
        data: { code },
        edits: [...changed.edits, { range: argument.node.range, text: code }],
      }
    : undefined;
}

function addAwait(node: Node): Repair | undefined {
  if (!mayAwaitAt(node)) return undefined;
  const [start, end] = node.range;
  const edits = isTight(node) ? [insertAt(start, "await ")] : [insertAt(start, "await ("), insertAt(end, ")")];
  return { messageId: "addAwait", edits };
}

function mayAwaitAt(node: Node): boolean {
  let inner = node;
  for (; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (isFunction(parent)) return "async" in parent && parent.async && parent.body === inner;
    if (parent.type === AST.ClassBody || parent.type === AST.TSModuleBlock) return false;
  }
  // Whatever the parser was told, a file with no `import` or `export` may be run as CommonJS.
  return inner.body.some(({ type }) => /^(Import|Export\w+)Declaration$/.test(type));
}
