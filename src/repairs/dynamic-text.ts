import { bytesOf } from "../analysis/bytes/bytes-of.js";
import { escapeFor } from "../analysis/text/source-range.js";
import type { Text } from "../analysis/text/text-value.js";
import { typeOf } from "../analysis/types/type-of.js";
import type { FormatCall } from "../format-call/format-call.js";
import { scan } from "../format-parser/parse.js";
import { isWithin } from "../syntax/ast.js";
import { printsEach } from "./conversion-for.js";
import {
  asArgument,
  hasOwnParentheses,
  insertAt,
  quoteNear,
  type Edit,
  type Repair,
  type SourceCode,
} from "./repair.js";

const MAX_HOLES = 20;

/** Moves the run-time text out of the format and into arguments for `%s`. */
export function moveBehindConversion(sourceCode: SourceCode, call: FormatCall): Repair | undefined {
  const { analysis, formatter, format, invocation, written } = call;
  const [text, other] = written.branches;
  const hasFixedArguments = (formatter.cTypes ?? "pairs") !== "pairs" || formatter.dialect.name === "scanf";
  if (!text || !invocation || format.parent !== invocation.node || hasFixedArguments || bytesOf(analysis, format)) {
    return undefined;
  }
  if (invocation.node.arguments.some((argument) => hasOwnParentheses(sourceCode, argument))) return undefined;
  const hasOwnPercent = written.branches.some(({ value }) => value.includes("%"));
  const edits = hasOwnPercent
    ? !other && sourceCode.getCommentsInside(format).length === 0 && moveUnknownTexts(call, text)
    : moveWholeFormat(call);
  return edits ? { messageId: "moveBehind", edits } : undefined;
}

function asLiteral({ analysis, format }: FormatCall, value: string): string {
  const quote = quoteNear(analysis, format);
  return quote + escapeFor(quote, value) + quote;
}

function moveWholeFormat(call: FormatCall): Edit[] | undefined {
  const { formatter, format, invocation } = call;
  // Arguments that follow would be left with no conversion.
  if (invocation?.node.arguments.at(-1) !== format && formatter.dialect.surplus !== "appended") return undefined;
  const lead = `${asLiteral(call, "%s")}, ${formatter.cTypes ? `${asLiteral(call, "str")}, ` : ""}`;
  if (formatter.argumentsIn !== "array") return [insertAt(format.range[0], lead)];
  return [insertAt(format.range[0], `${lead}[`), insertAt(format.range[1], "]")];
}

function moveUnknownTexts(call: FormatCall, { value, segments }: Text): Edit[] | undefined {
  const { analysis, formatter, format, placement } = call;
  const isPlain = !formatter.argumentsIn && !formatter.cTypes && segments.length <= 2 * MAX_HOLES;
  if (!isPlain || !segments.every(({ node }) => isWithin(node, format))) return undefined;
  if (scan(value, formatter.dialect).directives.some(({ position, name }) => position || name)) return undefined;

  const anchors = [format, ...placement.args.items.map(({ node }) => node)];
  const added = anchors.map(() => "");
  let [text, own] = ["", ""];
  for (const segment of segments) {
    const isLiteral = segment.kind === "literal";
    text += isLiteral ? segment.text : "%s";
    own += isLiteral ? segment.text : "";
    const after = scan(own, formatter.dialect).argumentCount;
    // In a template it was turned into text, which not every `%s` does.
    if (!isLiteral && !printsEach(formatter.dialect, "s", typeOf(analysis, segment.node))) return undefined;
    if (!isLiteral && anchors[after]?.parent !== format.parent) return undefined;
    if (!isLiteral) added[after] = `${added[after] ?? ""}, ${asArgument(analysis, segment.node)}`;
  }
  return anchors.flatMap((node, index) => {
    const code = added[index] ?? "";
    return index === 0
      ? { range: node.range, text: asLiteral(call, text) + code }
      : code
        ? insertAt(node.range[1], code)
        : [];
  });
}
