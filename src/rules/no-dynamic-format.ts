import { dynamicText } from "../format-call/faults/dynamic.js";
import { forgottenSpread } from "../format-call/faults/forgotten-spread.js";
import type { FormatCall } from "../format-call/format-call.js";
import { formatCallsOf } from "../format-call/format-calls.js";
import { moveBehindConversion } from "../repairs/dynamic-text.js";
import type { SourceCode } from "../repairs/repair.js";
import { calleeName } from "../reporting/callee-name.js";
import { createRule, onAnalysis, strictSchema, type Finding } from "../reporting/create-rule.js";
import { codeOf } from "../reporting/wording.js";
import { isWithin } from "../syntax/ast.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Disallow run-time text in a format, where a `%` in it would be read as a placeholder" },
    hasSuggestions: true,
    schema: strictSchema("Report it in every dialect, and also when arguments follow."),
    defaultOptions: [{ strict: false }],
    messages: {
      dynamic: 'A "%" in `{{code}}` can make {{callee}} {{outcome}}: the text becomes part of the format.',
      moveBehind: 'Pass the text as an argument for "%s".',
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis, strict) =>
      formatCallsOf(analysis, strict).flatMap((call) => findingsIn(context.sourceCode, call, strict)),
    ),
});

function findingsIn(sourceCode: SourceCode, call: FormatCall, strict: boolean): Finding[] {
  const hole = dynamicText(call, strict);
  if (!hole || !call.invocation || forgottenSpread(call, strict)) return [];
  const { declaredTypes, strayIsFatal } = call.formatter.dialect;
  const outcome = declaredTypes ? "read or write any memory" : strayIsFatal ? "throw" : "garble its output";
  const { range } =
    [hole.node, call.format].find((node) => isWithin(node, call.invocation?.node ?? node)) ?? call.invocation.node;
  return [
    {
      range,
      messageId: "dynamic",
      data: { callee: calleeName(call), code: codeOf(call.analysis, hole.node), outcome },
      suggest: [moveBehindConversion(sourceCode, call)],
    },
  ];
}
