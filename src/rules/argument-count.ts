import type { Analysis } from "../analysis/analysis.js";
import { missingOutcome, type Dialect } from "../dialects/dialect.js";
import { THROWS } from "../dialects/kinds.js";
import { listenerThatDropsError } from "../format-call/faults/bound-listener.js";
import { countFaults, type CountFault } from "../format-call/faults/count.js";
import { forgottenSpread } from "../format-call/faults/forgotten-spread.js";
import type { NameFault } from "../format-call/faults/names.js";
import type { FormatCall } from "../format-call/format-call.js";
import { callsToCheck, formatCallsOf } from "../format-call/format-calls.js";
import type { Directive } from "../format-parser/parsed-format.js";
import { repairCount } from "../repairs/argument-count.js";
import { writeOutListener } from "../repairs/fields-first.js";
import { insertAt, type SourceCode } from "../repairs/repair.js";
import { calleeName } from "../reporting/callee-name.js";
import { createRule, onAnalysis, strictSchema, type Finding } from "../reporting/create-rule.js";
import { skeletonsAside } from "../reporting/skeletons.js";
import { codeOf, doneByCallee, nameOfArgument, rangeInFormat, rangeOfArgument, shorten } from "../reporting/wording.js";
import type { CallNode } from "../syntax/ast.js";

const FATES: Readonly<Record<Dialect["surplus"], (argument: string, outcome?: string) => string>> = {
  dropped: (argument) => `drops ${argument}`,
  flagged: (argument) => `prints ${argument} as an EXTRA error`,
  appended: (argument) => `appends ${argument}`,
  refused: (argument) => `throws on ${argument}`,
  metadata: (argument, outcome = "loses it") => `takes ${argument} for metadata, and ${outcome}`,
  expected: (argument) => `does not show ${argument}`,
};

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require a format and its arguments to agree in number" },
    hasSuggestions: true,
    schema: strictSchema("Also report arguments that are appended, and formats that may lack one."),
    defaultOptions: [{ strict: false }],
    messages: {
      missing: '"{{text}}" {{lacks}}, so {{callee}} {{outcome}}{{skeletons}}.',
      surplus: "{{callee}} {{fate}}: the {{format}} has no placeholder for it{{skeletons}}.",
      noSuchName: '"{{text}}" finds no "{{key}}", so {{callee}} {{outcome}}: {{holder}} has {{keys}}.',
      unpaired:
        '{{callee}} throws: koffi takes each further argument as a C type and a value, such as `"str", name`, and a value has none.',
      forgottenSpread: "{{callee}} gets `{{name}}` as one array, not as the arguments in it.",
      spread: "Pass `...{{name}}`.",
      addConversion: 'Add "{{conversion}}" to the format.',
      addCType: "Write the C type before each value: {{types}}.",
      moveToFront: "Move it in front of the message, where the logger takes fields and errors.",
      useName: 'Use "{{key}}".',
      doublePercent: 'Write "%%" for a percent sign.',
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis, strict) => [
      ...formatCallsOf(analysis, strict).flatMap((call) => findingsIn(context.sourceCode, call, strict)),
      ...callsToCheck(analysis, strict).flatMap((node) => listenerFinding(analysis, node) ?? []),
    ]),
});

function findingsIn(sourceCode: SourceCode, call: FormatCall, strict: boolean): Finding[] {
  const list = forgottenSpread(call, strict);
  if (!list) {
    return countFaults(call, strict).map((fault) => ({
      ...findingFor(call, fault),
      suggest: repairCount(sourceCode, call, fault),
    }));
  }
  const data = { callee: calleeName(call), name: codeOf(call.analysis, list) };
  return [
    {
      range: list.range,
      messageId: "forgottenSpread",
      data,
      suggest: [{ messageId: "spread", data, edits: [insertAt(list.range[0], "...")] }],
    },
  ];
}

function listenerFinding(analysis: Analysis, node: CallNode): Finding | undefined {
  const call = listenerThatDropsError(analysis, node);
  return (
    call && {
      range: node.range,
      messageId: "surplus",
      data: { ...surplusData(call, "the error that this listener gets"), skeletons: "" },
      suggest: [writeOutListener(call)],
    }
  );
}

function surplusData(call: FormatCall, argument: string, outcome?: string): Finding["data"] {
  const { surplus, loneFormat } = call.formatter.dialect;
  return {
    callee: calleeName(call),
    fate: FATES[surplus](argument, outcome),
    format: loneFormat ? "message" : "format",
  };
}

function findingFor(call: FormatCall, fault: CountFault): Finding {
  const { branch } = fault;
  const callee = calleeName(call);
  switch (fault.kind) {
    case "unpaired":
      return { range: rangeOfArgument(call, branch, fault.argument), messageId: "unpaired", data: { callee } };
    case "surplus": {
      const argument = nameOfArgument(call.analysis, fault.argument, fault.index);
      const data = { ...surplusData(call, argument, fault.outcome), skeletons: skeletonsAside(call, branch) };
      return { range: rangeOfArgument(call, branch, fault.argument), messageId: "surplus", data };
    }
    case "missing": {
      const { directive } = fault;
      const outcome = doneByCallee(
        call.formatter.isEvident
          ? "has no value to print in its place"
          : missingOutcome(call.formatter.dialect, directive, call.isLone),
      );
      const data = {
        callee,
        text: shorten(directive.text),
        lacks: whatItLacks(call, directive),
        outcome,
        skeletons: skeletonsAside(call, branch),
      };
      return { range: rangeInFormat(call, branch, directive), messageId: "missing", data };
    }
    case "no-such-name":
      return {
        range: rangeInFormat(call, branch, fault.directive),
        messageId: "noSuchName",
        data: { callee, ...nameData(call, fault) },
      };
  }
}

function whatItLacks({ args, formatter }: FormatCall, { position, argument, starArguments }: Directive): string {
  const { length } = args.items;
  if (formatter.argumentsIn === "table") return "has no value in the table's rows";
  if (starArguments.length > 0) return `takes ${String(starArguments.length + 1)} arguments and has too few`;
  if (!position || argument === undefined || length === 0) return "has no argument";
  return `reads argument ${String(argument + 1)} and there ${length === 1 ? "is" : "are"} only ${String(length)}`;
}

const MAX_KEYS_SHOWN = 20;

function nameData(call: FormatCall, { directive, key, keys, depth, outcome }: NameFault): Finding["data"] {
  const { dialect, argumentsIn } = call.formatter;
  const path = directive.keys ?? [];
  // The rest of the path is then read from `undefined`, which only a test runner allows for.
  const breaksOff = depth < path.length - 1 && !dialect.variables;
  const failure = dialect.catchesErrors ? "logs an error and returns the format unfilled" : THROWS;
  const shown = [...new Set(keys.slice(0, MAX_KEYS_SHOWN))].map((each) => `"${each}"`).join(", ");
  return {
    text: shorten(directive.text),
    key: shorten(key),
    outcome: doneByCallee(breaksOff ? failure : (outcome ?? dialect.missingName ?? missingOutcome(dialect, directive))),
    holder:
      depth > 0
        ? `"${shorten(
            path
              .slice(0, depth)
              .join(".")
              .replace(/\.(\d+)/g, "[$1]"),
          )}"`
        : argumentsIn === "table"
          ? "a row"
          : "the argument",
    keys: shown ? `only ${shorten(shown)}` : "no properties",
  };
}
