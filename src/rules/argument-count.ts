import type { Dialect } from "../dialects/dialect.js";
import { countFaults, type CountFault } from "../format-call/faults/count.js";
import { forgottenSpread } from "../format-call/faults/forgotten-spread.js";
import type { FormatCall } from "../format-call/format-call.js";
import { formatCallsOf } from "../format-call/format-calls.js";
import { repairCount } from "../repairs/argument-count.js";
import { insertAt } from "../repairs/repair.js";
import { createRule, onAnalysis, strictSchema, type Finding } from "../reporting/create-rule.js";
import { codeOf, rangeInFormat, rangeOfArgument, shorten, skeletonsOf } from "../reporting/wording.js";

const FATES: Readonly<Record<Dialect["surplus"], string>> = {
  dropped: "is dropped",
  flagged: "is printed as an EXTRA error",
  appended: "is appended",
  metadata: "is taken for metadata, and lost",
  expected: "is not shown",
};

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require a format and its arguments to agree in number" },
    hasSuggestions: true,
    schema: strictSchema("Also report arguments that are appended, and formats that may lack one."),
    defaultOptions: [{ strict: false }],
    messages: {
      missing: 'Format needs "{{needs}}" but the arguments give "{{gives}}": "{{text}}" has no argument. {{outcome}}.',
      surplus: 'Format needs "{{needs}}" but the arguments give "{{gives}}": {{argument}} {{fate}}.',
      noSuchName: 'Format needs "{{needs}}" but the argument has {{keys}}: "{{text}}" finds no "{{key}}". {{outcome}}.',
      unpaired:
        'koffi takes each further argument as a C type and a value, such as `"str", name`. One is left over, so the call throws.',
      forgottenSpread:
        "`{{name}}` is passed as one array, so the first conversion gets all of it and the others get nothing.",
      spread: "Pass `...{{name}}`.",
      addConversion: 'Add "{{conversion}}" to the format.',
      moveToFront: "Move it in front of the message, where the logger takes fields and errors.",
      useName: 'Use "{{key}}".',
      doublePercent: 'Write "%%" for a percent sign.',
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis, strict) =>
      formatCallsOf(analysis, strict).flatMap((call) => findingsIn(call, strict)),
    ),
});

function findingsIn(call: FormatCall, strict: boolean): Finding[] {
  const list = forgottenSpread(call, strict);
  if (!list) {
    return countFaults(call, strict).map((fault) => ({
      ...findingFor(call, fault),
      suggest: repairCount(call, fault),
    }));
  }
  const data = { name: codeOf(call.analysis, list) };
  return [
    {
      range: list.range,
      messageId: "forgottenSpread",
      data,
      suggest: [{ messageId: "spread", data, edits: [insertAt(list.range[0], "...")] }],
    },
  ];
}

function findingFor(call: FormatCall, fault: CountFault): Finding {
  const { dialect } = call.formatter;
  if (fault.kind === "unpaired") {
    return { range: rangeOfArgument(call, fault.branch, fault.argument), messageId: "unpaired" };
  }
  const skeletons = skeletonsOf(call, fault.branch);
  if (fault.kind === "surplus") {
    const argument = fault.argument.element
      ? `argument ${String(fault.index + 1)}`
      : `\`${codeOf(call.analysis, fault.argument.node)}\``;
    const data = { ...skeletons, argument, fate: FATES[dialect.surplus] };
    return { range: rangeOfArgument(call, fault.branch, fault.argument), messageId: "surplus", data };
  }
  const range = rangeInFormat(call, fault.branch, fault.directive);
  const data = { ...skeletons, text: shorten(fault.directive.text), outcome: sentenceFor(dialect.missing) };
  if (fault.kind === "missing") return { range, messageId: "missing", data };
  const keys =
    fault.keys.length > 0
      ? `only ${shorten([...new Set(fault.keys)].map((key) => `"${key}"`).join(", "))}`
      : "no properties";
  return {
    range,
    messageId: "noSuchName",
    data: { ...data, keys, key: fault.key, outcome: sentenceFor(dialect.missingName ?? dialect.missing) },
  };
}

function sentenceFor(outcome: string): string {
  return `${outcome.startsWith("throws") ? "The call" : "It"} ${outcome}`;
}
