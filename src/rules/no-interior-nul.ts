import type { Analysis } from "../analysis/analysis.js";
import { reportRange } from "../analysis/text/source-range.js";
import { crossingsOf } from "../c-string/crossings.js";
import { interiorNul, looseGuard } from "../c-string/interior-nul.js";
import type { CStringUse } from "../c-string/uses.js";
import { exactGuard } from "../repairs/c-strings.js";
import { createRule, onAnalysis, type Finding } from "../reporting/create-rule.js";
import { codeOf, shorten } from "../reporting/wording.js";
import { isWithin } from "../syntax/ast.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Disallow a NUL before the end of a C string" },
    hasSuggestions: true,
    schema: [],
    messages: {
      interior: "The NUL at byte {{byte}} ends this C string early: {{callee}} sees only {{seen}}.",
      looseGuard:
        '`{{code}}` does not tell a terminator from a NUL inside the text: "a\\0b\\0" gets through, and {{callee}} sees only "a".',
      exactGuard: "Compare the index of the first NUL with the last index.",
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis) => crossingsOf(analysis).strings.flatMap((use) => findingIn(analysis, use) ?? [])),
});

function findingIn(analysis: Analysis, use: CStringUse): Finding | undefined {
  const { callee, call, argument } = use;
  const nul = interiorNul(analysis, use);
  if (nul) {
    const byte = `${String(nul.byte)}${nul.isAfterUnknown ? " or later" : ""}`;
    const range = reportRange(
      analysis.source,
      nul.text,
      nul.offset,
      nul.offset + 1,
      isWithin(argument, call) ? argument : call,
    );
    return { range, messageId: "interior", data: { callee, byte, seen: JSON.stringify(shorten(nul.seen)) } };
  }
  const guard = looseGuard(analysis, use);
  if (!guard || analysis.sourceOf(guard.node) !== analysis.source) return undefined;
  const data = { callee, code: codeOf(analysis, guard.node) };
  return { range: guard.node.range, messageId: "looseGuard", data, suggest: [exactGuard(analysis, guard)] };
}
