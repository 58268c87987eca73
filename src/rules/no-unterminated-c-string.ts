import { crossingsOf } from "../c-string/crossings.js";
import { findUnterminated } from "../c-string/terminator.js";
import { addTerminator } from "../repairs/c-strings.js";
import { createRule, onAnalysis, strictSchema } from "../reporting/create-rule.js";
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
      unterminated: "{{callee}} reads up to a NUL, and these bytes have none: it reads on past their end.",
      unproved: "{{callee}} reads up to a NUL, and nothing shows that these bytes have one.",
      addTerminator: "Add a NUL at the end.",
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis, strict) =>
      crossingsOf(analysis).strings.flatMap((use) => {
        const fault = findUnterminated(analysis, use, strict);
        if (!fault) return [];
        const range = rangeInCall(use.call, fault.node);
        const repairs = isWithin(fault.node, use.call) ? addTerminator(analysis, fault) : undefined;
        return {
          range,
          messageId: fault.isCertain ? "unterminated" : "unproved",
          data: { callee: use.callee },
          fix: repairs?.fix,
          suggest: repairs?.suggest,
        };
      }),
    ),
});
