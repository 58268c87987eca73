import type { Analysis } from "../analysis/analysis.js";
import { escapeFor } from "../analysis/text/source-range.js";
import type { Text } from "../analysis/text/text-value.js";
import { textsOf } from "../analysis/text/texts-of.js";
import type { IgnoredFormat } from "../format-call/faults/ignored.js";
import type { Span } from "../format-parser/parsed-format.js";
import { AST, isWithin, unwrap, type Node } from "../syntax/ast.js";
import { arePlainlyListed, hasCommentIn, isParenthesized, isTight, type Repair } from "./repair.js";

const HAS_EQUIVALENT = /^%(\.\d\d?f|l*[diusfjoO])$/;

/** Writes each argument in the place of its conversion. */
export function toTemplateLiteral(analysis: Analysis, found: IgnoredFormat): Repair | undefined {
  const {
    invocation: { node: call },
    format,
    text,
    conversions,
  } = found;
  const used = found.args.slice(0, conversions.length).map(({ node }) => node);
  const last = used[conversions.length - 1];
  const isWrittenHere =
    text.segments.every(({ node }) => isWithin(node, format)) && textsOf(analysis, format).branches.length === 1;
  const isListed =
    [format, ...used].every(({ parent }) => parent === call) && arePlainlyListed(analysis, [format, ...used]);
  if (!last || !isWrittenHere || !isListed || isParenthesized(analysis, last) || hasCommentIn(analysis, format)) {
    return undefined;
  }
  if (!conversions.every((span) => HAS_EQUIVALENT.test(span.text))) return undefined;

  let template = "";
  let offset = 0;
  for (const [index, span] of conversions.entries()) {
    template += `${stretchOf(analysis, text, offset, span.start)}\${${printedBy(analysis, span, used[index] ?? last)}}`;
    offset = span.end;
  }
  template += stretchOf(analysis, text, offset, text.value.length);
  return { messageId: "useTemplate", edits: [{ range: [format.range[0], last.range[1]], text: `\`${template}\`` }] };
}

/** A stretch of the format, as it is written in a template. */
function stretchOf({ source }: Analysis, { segments }: Text, start: number, end: number): string {
  const spelled = (text: string): string => escapeFor("`", text.replaceAll("%%", "%"));
  // Neighbouring literals are escaped together, since a "$" and a "{" may meet.
  let [done, pending, offset] = ["", "", 0];
  for (const { kind, node, text } of segments) {
    const part = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += text.length;
    if (kind === "literal") pending += part;
    else if (part) [done, pending] = [`${done}${spelled(pending)}\${${source.textOf(node)}}`, ""];
  }
  return done + spelled(pending);
}

/** The expression that prints an argument as its conversion would have. */
function printedBy({ source }: Analysis, conversion: Span, argument: Node): string {
  // A cast that was only there to get the argument past the compiler is no longer needed.
  const isCast =
    argument.type === AST.TSAsExpression &&
    [AST.TSNeverKeyword, AST.TSAnyKeyword].includes(argument.typeAnnotation.type);
  const node = isCast ? unwrap(argument) : argument;
  const code = source.textOf(node);
  const digits = /\d+/.exec(conversion.text)?.[0];
  if (digits !== undefined) return `${isTight(node) ? code : `(${code})`}.toFixed(${String(Number(digits))})`;
  return /[joO]$/.test(conversion.text) ? `JSON.stringify(${code})` : code;
}
