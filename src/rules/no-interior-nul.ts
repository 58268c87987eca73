import type { Analysis } from "../analysis/analysis.js";
import { reportRange } from "../analysis/text/source-range.js";
import { crossingsOf } from "../c-string/crossings.js";
import { hasRefusedNul, interiorNul, looseGuard } from "../c-string/interior-nul.js";
import type { CStringUse } from "../c-string/uses.js";
import { exactGuard } from "../repairs/c-strings.js";
import { createRule, onAnalysis, type Finding } from "../reporting/create-rule.js";
import { codeOf, rangeInCall, shorten } from "../reporting/wording.js";
import { isWithin } from "../syntax/ast.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Disallow a NUL before the end of a C string" },
    hasSuggestions: true,
    schema: [],
    messages: {
      interior: "{{callee}} sees only {{seen}}: the NUL at byte {{byte}} ends the string early.",
      refused: "The call of {{callee}} throws: {{ffi}} takes no string with a NUL in it, and adds the last one itself.",
      looseGuard:
        '{{callee}} sees only "a" of "a\\0b\\0": `{{code}}` does not tell a terminator from a NUL inside the text.',
      exactGuard: "Compare the index of the first NUL with the last index.",
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis) => crossingsOf(analysis).strings.flatMap((use) => findingIn(analysis, use) ?? [])),
});

function findingIn(analysis: Analysis, use: CStringUse): Finding | undefined {
  const { callee, call, argument } = use;
  if (hasRefusedNul(analysis, use)) {
    return { range: rangeInCall(call, argument), messageId: "refused", data: { callee, ffi: use.refuses?.by ?? "" } };
  }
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
