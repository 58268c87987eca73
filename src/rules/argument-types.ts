import { typeFaults, type TypeFault } from "../format-call/faults/types.js";
import type { FormatCall } from "../format-call/format-call.js";
import { formatCallsOf } from "../format-call/format-calls.js";
import { repairType } from "../repairs/argument-types.js";
import { calleeName } from "../reporting/callee-name.js";
import { createRule, onAnalysis, strictSchema, type Finding } from "../reporting/create-rule.js";
import { skeletonsAside } from "../reporting/skeletons.js";
import { doneByCallee, KIND_NOUNS, rangeOfArgument, shorten } from "../reporting/wording.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require each argument to be of a type that its placeholder can print" },
    hasSuggestions: true,
    schema: strictSchema("Also report a member of a union that does not fit, and lossy coercions."),
    defaultOptions: [{ strict: false }],
    messages: {
      misfit: '"{{text}}" {{gets}} {{value}}, {{so}} {{callee}} {{outcome}}{{skeletons}}.',
      changeConversion: 'Use "{{conversion}}".',
      convertFirst: 'Print `{{code}}` with "%s".',
      addAwait: "Await the promise, and print its result.",
      useLength: "Print its length.",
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
    const { branch, directive, argument, isOneOfSeveral } = fault;
    const text = shorten(directive.text);
    const data = {
      text,
      gets: isOneOfSeveral ? "may get" : "gets",
      value: nounFor(fault) + (fault.role === "star" ? ' for its "*"' : ""),
      so: isOneOfSeveral ? "and then" : "so",
      callee: calleeName(call),
      outcome: doneByCallee(fault.outcome, `"${text}"`),
      skeletons: skeletonsAside(call, branch),
    };
    return {
      range: rangeOfArgument(call, branch, argument, directive),
      messageId: "misfit",
      data,
      suggest: repairType(call, fault),
    };
  });
}

function nounFor({ kind, detail, argument }: TypeFault): string {
  if (detail === "array-of-objects") return "an array of objects";
  if (detail === "this-in-to-string") return "`this` inside its own `toString`";
  return kind ? KIND_NOUNS[kind] : `the C type ${argument.cType ?? ""}`;
}
