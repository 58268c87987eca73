import type { Analysis } from "../analysis/analysis.js";
import { isWithin, AST, unwrap } from "../analysis/ast.js";
import { escapeFor } from "../analysis/source-range.js";
import { HOLE } from "../analysis/text-value.js";
import { textsOf } from "../analysis/text.js";
import type { IgnoredFormat } from "../format-call/faults/ignored.js";
import { hasCommentIn, isTight, arePlainlyListed, type Repair } from "./repair.js";

/** Writes each argument in the place of its conversion. */
export function toTemplateLiteral(
  analysis: Analysis,
  { call, format, text, conversions, args }: IgnoredFormat,
): Repair | undefined {
  const used = args.slice(0, conversions.length).map(({ node }) => node);
  const last = used.at(-1);
  const isWrittenHere =
    text.segments.every(({ node }) => isWithin(node, format)) && textsOf(analysis, format).branches.length === 1;
  const isPlain = conversions.every((span) => /^%(\.\d\d?f|l*[diusfjoO])$/.test(span.text));
  if (!last || !isWrittenHere || !isPlain || used.length < conversions.length || hasCommentIn(analysis, format))
    return undefined;
  if (![format, ...used].every(({ parent }) => parent === call) || !arePlainlyListed(analysis, [format, ...used]))
    return undefined;
  if (/^\s*\)/.test(analysis.source.text.slice(last.range[1], call.range[1] - 1))) return undefined;

  const literal = (start: number, end = text.value.length): string => {
    let offset = 0;
    const pieces = text.segments.map((segment) => {
      const part = segment.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
      offset += segment.text.length;
      return part && segment.kind !== "literal" ? { code: analysis.source.textOf(segment.node) } : part;
    });
    // Neighbouring literals are escaped together, since "$" and "{" may meet.
    return pieces
      .map((piece) => (typeof piece === "string" ? piece.replaceAll("%%", "%") : HOLE))
      .join("")
      .split(HOLE)
      .map((part, index) => {
        const hole = pieces.filter((piece) => typeof piece !== "string")[index - 1];
        return (hole ? `\${${hole.code}}` : "") + escapeFor("`", part);
      })
      .join("");
  };
  const parts = used.map((node, index) => {
    const [previous, span] = [conversions[index - 1], conversions[index]];
    // A cast that was only there to get the argument past the compiler is no longer needed.
    const isCast =
      node.type === AST.TSAsExpression && [AST.TSNeverKeyword, AST.TSAnyKeyword].includes(node.typeAnnotation.type);
    const code = analysis.source.textOf(isCast ? unwrap(node) : node);
    const digits = /\.(\d+)f/.exec(span?.text ?? "")?.[1];
    const rounded =
      digits === undefined
        ? code
        : `${isTight(isCast ? unwrap(node) : node) ? code : `(${code})`}.toFixed(${String(Number(digits))})`;
    return `${literal(previous?.end ?? 0, span?.start)}\${${/[joO]$/.test(span?.text ?? "") ? `JSON.stringify(${code})` : rounded}}`;
  });
  const template = `\`${parts.join("")}${literal(conversions.at(-1)?.end ?? 0)}\``;
  return { messageId: "useTemplate", edits: [{ range: [format.range[0], last.range[1]], text: template }] };
}
