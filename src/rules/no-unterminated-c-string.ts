import type { Analysis } from "../analysis/analysis.js";
import { crossingsOf } from "../c-string/crossings.js";
import { isRefusedText, unterminatedIn, type Unterminated } from "../c-string/terminator/at-calls.js";
import { lostTerminators } from "../c-string/terminator/in-helpers.js";
import type { CStringUse } from "../c-string/uses.js";
import { addTerminator, encodeText, endWhereEncoded } from "../repairs/c-strings.js";
import { createRule, onAnalysis, strictSchema, type Finding } from "../reporting/create-rule.js";
import { rangeInCall } from "../reporting/wording.js";
import { isWithin } from "../syntax/ast.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require a NUL at the end of bytes that C reads as a string" },
    fixable: "code",
    hasSuggestions: true,
    schema: strictSchema("Also report bytes that are not proved to be terminated."),
    defaultOptions: [{ strict: false }],
    messages: {
      unterminated: "{{callee}} reads past the end of these bytes: they have no NUL to end the string.",
      noEnd: "{{callee}} cannot find the end of this text: it gets neither a NUL nor a length.",
      fromHelper:
        "{{callee}} reads past the end of this text, as do other calls in this file: `{{helper}}` adds no NUL.",
      inHelper: "C cannot find the end of the text that `{{helper}}` returns: it adds no NUL.",
      unendedCopy: "C reads past the end of this text: there is room for a NUL after it, but none is stored.",
      refused: "The call of {{callee}} throws: {{ffi}} takes bytes here, not a JavaScript string.",
      unproved: "{{callee}} may read past the end of these bytes: nothing shows that they have a NUL.",
      addTerminator: "Add a NUL at the end.",
      encodeText: "Pass the text as bytes, with a NUL at the end.",
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis, strict) => {
      const { strings } = crossingsOf(analysis);
      return [
        ...unterminatedIn(analysis, strings, strict).map((fault) => findingAtCall(analysis, fault)),
        ...strings.filter((use) => isRefusedText(analysis, use)).map((use) => findingOfRefusal(analysis, use)),
        ...lostTerminators(analysis).map(({ node, bytes, helper }) => ({
          range: node.range,
          messageId: helper === undefined ? "unendedCopy" : "inHelper",
          data: { helper: helper ?? "" },
          suggest: endWhereEncoded(analysis, bytes),
        })),
      ];
    }),
});

function findingAtCall(analysis: Analysis, fault: Unterminated): Finding {
  const { use, node, helper, isCertain } = fault;
  const certain = use.isBare ? "noEnd" : "unterminated";
  return {
    range: rangeInCall(use.call, node),
    messageId: helper === undefined ? (isCertain ? certain : "unproved") : "fromHelper",
    data: { callee: use.callee, helper: helper ?? "" },
    ...(helper === undefined && isWithin(node, use.call) && addTerminator(analysis, fault)),
  };
}

function findingOfRefusal(analysis: Analysis, { call, callee, argument, refuses }: CStringUse): Finding {
  return {
    range: rangeInCall(call, argument),
    messageId: "refused",
    data: { callee, ffi: refuses?.by ?? "" },
    suggest: isWithin(argument, call) ? [encodeText(analysis, argument)] : [],
  };
}
