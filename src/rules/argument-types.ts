import { typeFaults } from "../format-call/faults/types.js";
import type { FormatCall } from "../format-call/format-call.js";
import { formatCallsOf } from "../format-call/format-calls.js";
import { repairType } from "../repairs/argument-types.js";
import { createRule, onAnalysis, strictSchema, type Finding } from "../reporting/create-rule.js";
import { KIND_NOUNS, rangeOfArgument, shorten, skeletonsOf } from "../reporting/wording.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require each argument to be of a type that its conversion can print" },
    hasSuggestions: true,
    schema: strictSchema("Also report a member of a union that misfits, and lossy coercions."),
    defaultOptions: [{ strict: false }],
    messages: {
      misfit:
        'Format needs "{{needs}}" but the arguments give "{{gives}}": "{{text}}" {{gets}} {{type}}, and {{outcome}}.',
      changeConversion: 'Use "{{conversion}}".',
      callFunction: "Call the function, and print its result.",
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis, strict) =>
      formatCallsOf(analysis, strict).flatMap((call) => findingsIn(call, strict)),
    ),
});

function findingsIn(call: FormatCall, strict: boolean): Finding[] {
  return typeFaults(call, strict).map((fault) => {
    const { branch, directive, argument, kind, outcome } = fault;
    const type =
      (kind ? KIND_NOUNS[kind] : `the C type ${argument.cType ?? ""}`) + (fault.role === "star" ? ' for its "*"' : "");
    const data = {
      ...skeletonsOf(call, branch),
      text: shorten(directive.text),
      gets: fault.certain ? "gets" : "may get",
      type,
      outcome,
    };
    return {
      range: rangeOfArgument(call, branch, argument, directive),
      messageId: "misfit",
      data,
      suggest: repairType(call, fault),
    };
  });
}
