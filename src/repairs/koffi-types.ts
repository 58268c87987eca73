import { typeOfArgument, type Argument } from "../analysis/calls/invocation.js";
import { constantStringOf } from "../analysis/text/texts-of.js";
import { readCType } from "../dialects/c/c-types.js";
import type { FormatCall } from "../format-call/format-call.js";
import type { Directive } from "../format-parser/parsed-format.js";
import { printsEach } from "./conversion-for.js";
import { isWrittenInCall } from "./format-text.js";
import { hasOwnParentheses, insertAt, quoteNear, type Edit, type Repair, type SourceCode } from "./repair.js";

/** koffi's name for the type that each length asks for, signed and unsigned. */
const INTEGERS: Readonly<Partial<Record<string, readonly [string, string]>>> = {
  "": ["int", "uint"],
  h: ["int", "uint"],
  hh: ["int", "uint"],
  l: ["long", "ulong"],
  ll: ["longlong", "ulonglong"],
  z: ["intptr_t", "size_t"],
};

function cTypeFor({ conversion, length }: Directive): string | undefined {
  if ("diuxXo".includes(conversion)) return INTEGERS[length]?.["di".includes(conversion) ? 0 : 1];
  if ("fFeEgGaA".includes(conversion)) return length === "L" ? undefined : "double";
  return length ? undefined : { s: "str", c: "int", p: "void *" }[conversion];
}

/** Writes the C type that its placeholder asks for before each value that has none. */
export function addCTypes(sourceCode: SourceCode, call: FormatCall): Repair | undefined {
  const { analysis, formatter, placement, format, branches } = call;
  const [branch, other] = branches;
  if (
    formatter.cTypes !== "pairs" ||
    !branch ||
    other ||
    branch.hasUnknownText ||
    branch.errors.length > 0 ||
    formatter.additions
  ) {
    return undefined;
  }
  const directives = branch.directives.filter(({ argument }) => argument !== undefined);
  if (placement.args.spread || directives.some(({ position, starArguments }) => position || starArguments.length > 0)) {
    return undefined;
  }

  const { items } = placement.args;
  const isType = ({ node }: Argument): boolean => readCType(constantStringOf(analysis, node) ?? "").class !== "unknown";
  const quote = quoteNear(analysis, format);
  const edits: Edit[] = [];
  const names: string[] = [];
  let next = 0;
  for (const [index, directive] of directives.entries()) {
    const item = items[next++];
    if (!item) return undefined;
    if (items.length - next > directives.length - index - 1 && isType(item)) {
      next++;
      continue;
    }
    const cType = cTypeFor(directive);
    const fits = cType && !formatter.dialect.declaredTypes?.misfit(directive, "value", cType);
    // `printf("%d", "int")` lacks a value, not a type.
    if (
      !fits ||
      isType(item) ||
      !isWrittenInCall(call, item) ||
      hasOwnParentheses(sourceCode, item.node) ||
      !printsEach(formatter.dialect, directive.conversion, typeOfArgument(analysis, item))
    ) {
      return undefined;
    }
    names.push(quote + cType + quote);
    edits.push(insertAt(item.node.range[0], `${quote}${cType}${quote}, `));
  }
  return next === items.length && edits.length > 0
    ? { messageId: "addCType", data: { types: names.join(", ") }, edits }
    : undefined;
}
