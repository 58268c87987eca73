import type { Analysis } from "../analysis/analysis.js";
import { escapeFor } from "../analysis/text/source-range.js";
import type { Text } from "../analysis/text/text-value.js";
import { textsOf } from "../analysis/text/texts-of.js";
import { isAlways } from "../analysis/types/value-type.js";
import type { IgnoredFormat } from "../format-call/faults/ignored.js";
import { isWithin } from "../syntax/ast.js";
import { likelyTypeOf } from "./likely-type.js";
import { codeThatPrints, readRequest } from "./printing-code.js";
import { arePlainlyListed, type Repair, type SourceCode } from "./repair.js";

const MAX_PLACEHOLDERS = 50;

/** Writes each argument in the place of its placeholder. */
export function toTemplateLiteral(
  sourceCode: SourceCode,
  analysis: Analysis,
  found: IgnoredFormat,
): Repair | undefined {
  const { invocation, format, text, conversions, args } = found;
  const used = args.slice(0, conversions.length);
  const nodes = [format, ...used.map(({ node }) => node)];
  const last = used[conversions.length - 1]?.node;
  if (!last || used.length > MAX_PLACEHOLDERS || nodes.some(({ parent }) => parent !== invocation.node)) {
    return undefined;
  }
  const isWrittenHere =
    text.segments.every(({ node }) => isWithin(node, format)) && textsOf(analysis, format).branches.length === 1;
  // Options, metadata or a callback may follow. Any other value would still be lost.
  const losesMore = args
    .slice(used.length)
    .some((argument) => !isAlways(likelyTypeOf(analysis, argument), ["object", "function"]));
  if (
    !isWrittenHere ||
    losesMore ||
    !arePlainlyListed(sourceCode, nodes) ||
    sourceCode.getCommentsInside(format).length > 0
  ) {
    return undefined;
  }

  let template = "";
  let offset = 0;
  for (const [index, span] of conversions.entries()) {
    const [request, argument] = [readRequest(span.text), used[index]];
    const isInOrder = request && !request.position && !request.name && !span.text.includes("*");
    const code = isInOrder && argument ? codeThatPrints(analysis, request, argument, true) : undefined;
    if (code === undefined) return undefined;
    template += `${stretchOf(analysis, text, offset, span.start)}\${${code}}`;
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
