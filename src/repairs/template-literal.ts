import type { Analysis } from "../analysis/analysis.js";
import { AST, unwrap } from "../analysis/ast.js";
import { escapeFor } from "../analysis/source-range.js";
import type { IgnoredFormat } from "../format-call/faults/ignored.js";
import { arePlainlyListed, type Repair } from "./repair.js";

/** Writes each argument in the place of its conversion. */
export function toTemplateLiteral(
  analysis: Analysis,
  { call, format, text, conversions, args }: IgnoredFormat,
): Repair | undefined {
  const used = args.slice(0, conversions.length).map(({ node }) => node);
  const last = used.at(-1);
  const isOneLiteral =
    format.type === AST.Literal || (format.type === AST.TemplateLiteral && format.expressions.length === 0);
  if (
    !last ||
    !isOneLiteral ||
    used.length < conversions.length ||
    conversions.some((span) => /[$(*c]/.test(span.text))
  )
    return undefined;
  if (![format, ...used].every(({ parent }) => parent === call) || !arePlainlyListed(analysis, [format, ...used]))
    return undefined;
  if (/^\s*\)/.test(analysis.source.text.slice(last.range[1], call.range[1] - 1))) return undefined;

  const literal = (start: number, end?: number): string =>
    escapeFor("`", text.value.slice(start, end).replaceAll("%%", "%"));
  const parts = used.map((node, index) => {
    const [previous, span] = [conversions[index - 1], conversions[index]];
    // A cast that was only there to get the argument past the compiler is no longer needed.
    const isCast =
      node.type === AST.TSAsExpression && [AST.TSNeverKeyword, AST.TSAnyKeyword].includes(node.typeAnnotation.type);
    const code = analysis.source.textOf(isCast ? unwrap(node) : node);
    return `${literal(previous?.end ?? 0, span?.start)}\${${/[joO]$/.test(span?.text ?? "") ? `JSON.stringify(${code})` : code}}`;
  });
  const template = `\`${parts.join("")}${literal(conversions.at(-1)?.end ?? 0)}\``;
  return { messageId: "useTemplate", edits: [{ range: [format.range[0], last.range[1]], text: template }] };
}
