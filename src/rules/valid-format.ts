import type { Analysis } from "../analysis/analysis.js";
import { badDocTags } from "../analysis/marks/bad-doc-tags.js";
import { syntaxFaults } from "../format-call/faults/syntax.js";
import type { FormatCall } from "../format-call/format-call.js";
import { formatCallsOf } from "../format-call/format-calls.js";
import type { Effect } from "../format-parser/grammar.js";
import { repairSyntax } from "../repairs/syntax.js";
import { createRule, onAnalysis, type Finding } from "../reporting/create-rule.js";
import { rangeInFormat, shorten } from "../reporting/wording.js";

const OUTCOMES: Readonly<Record<Effect, string>> = {
  printed: "It is printed as it stands, and its argument is left over.",
  "uses-argument": "It is printed as it stands, and uses up the next conversion's argument.",
  garbles: "The output is garbled.",
  throws: "The call throws.",
  "undefined-behaviour": "",
};

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require each conversion in a format to be one that the callee knows" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      invalid: 'In the {{dialect}} dialect, "{{text}}" {{problem}}',
      badTag: "{{problem}}",
      roundFirst: 'Round the argument with toFixed({{digits}}) and print it with "%s".',
      doublePercent: 'Write "%%" for a percent sign.',
      changeConversion: 'Use "{{conversion}}".',
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis) => [
      ...formatCallsOf(analysis, false).flatMap(findingsIn),
      ...tagFindings(analysis),
    ]),
});

function findingsIn(call: FormatCall): Finding[] {
  return syntaxFaults(call).map((fault) => {
    const { branch, error } = fault;
    const problem =
      `${error.reason}. ${OUTCOMES[error.effect] || (error.kind === "combination" ? "" : "The behaviour is undefined.")}`.trimEnd();
    const data = { dialect: call.formatter.dialect.name, text: shorten(error.text), problem };
    const { fix, suggest } = repairSyntax(call, fault);
    return { range: rangeInFormat(call, branch, error), messageId: "invalid", data, fix, suggest };
  });
}

function tagFindings(analysis: Analysis): Finding[] {
  return badDocTags(analysis).map(({ range, problem }) => ({ range, messageId: "badTag", data: { problem } }));
}
