import type { Analysis } from "../analysis/analysis.js";
import { badDocTags } from "../analysis/marks/bad-doc-tags.js";
import { syntaxFaults } from "../format-call/faults/syntax.js";
import type { FormatCall } from "../format-call/format-call.js";
import { formatCallsOf } from "../format-call/format-calls.js";
import type { Effect } from "../format-parser/grammar.js";
import type { SourceCode } from "../repairs/repair.js";
import { repairSyntax } from "../repairs/syntax.js";
import { calleeName } from "../reporting/callee-name.js";
import { createRule, onAnalysis, type Finding } from "../reporting/create-rule.js";
import { rangeInFormat, shorten } from "../reporting/wording.js";

/** What the callee does, in the words that stand before the placeholder and after the reason. */
const OUTCOMES: Readonly<Record<Effect, readonly [does: string, result: string]>> = {
  printed: ["does not fill in", ", and prints it as it stands"],
  "uses-argument": ["wastes an argument on", ", and so shifts the arguments that follow"],
  garbles: ["garbles its output at", ""],
  throws: ["throws on", ""],
  "gives-up": ["logs an error on", ", and returns the format unfilled"],
  "undefined-behaviour": ["has undefined behaviour on", ""],
};

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require each placeholder in a format to be one that the callee knows" },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      invalid: '{{callee}} {{does}} "{{text}}", which {{reason}}{{result}}.',
      badTag: "{{problem}}",
      roundFirst: 'Round the argument with toFixed({{digits}}) and print it with "%s".',
      convertFirst: 'Print `{{code}}` with "%s".',
      doublePercent: 'Write "%%" for a percent sign.',
      changeConversion: 'Use "{{conversion}}".',
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis) => [
      ...formatCallsOf(analysis, false).flatMap((call) => findingsIn(context.sourceCode, call)),
      ...tagFindings(analysis),
    ]),
});

function findingsIn(sourceCode: SourceCode, call: FormatCall): Finding[] {
  const faults = syntaxFaults(call);
  const branches = new Set(faults.map(({ branch }) => branch));
  const repairs = new Map([...branches].map((branch) => [branch, repairSyntax(sourceCode, call, branch)]));
  return faults.map(({ branch, error }) => {
    // Such a reason says itself what happens: a flag is overridden, or long input overflows a buffer.
    const isOwnOutcome = error.kind === "combination" && error.effect === "undefined-behaviour";
    const [does, result] = isOwnOutcome ? ["is given", ""] : OUTCOMES[error.effect];
    const data = {
      callee: calleeName(call),
      does,
      text: shorten(error.text),
      reason: error.reason,
      result,
    };
    const { fix, suggest } = repairs.get(branch)?.(error) ?? {};
    return { range: rangeInFormat(call, branch, error), messageId: "invalid", data, fix, suggest };
  });
}

function tagFindings(analysis: Analysis): Finding[] {
  return badDocTags(analysis).map(({ range, problem }) => ({ range, messageId: "badTag", data: { problem } }));
}
