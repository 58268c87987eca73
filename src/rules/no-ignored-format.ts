import type { Analysis } from "../analysis/analysis.js";
import { reportRange } from "../analysis/text/source-range.js";
import { ignoredFormatsOf, type IgnoredFormat } from "../format-call/faults/ignored.js";
import { toTemplateLiteral } from "../repairs/template-literal.js";
import { calleeName } from "../reporting/callee-name.js";
import { createRule, onAnalysis } from "../reporting/create-rule.js";
import { nameOfArgument, shorten } from "../reporting/wording.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Disallow giving a format and its arguments to a function that does not format" },
    hasSuggestions: true,
    schema: [],
    messages: {
      ignored: "{{callee}} does not format{{because}}: {{outcome}}.",
      useTemplate: "Use a template literal.",
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis) =>
      ignoredFormatsOf(analysis).map((found) => {
        const [{ start, end }] = found.conversions;
        const because = found.formatter?.ignoredBecause;
        return {
          range: reportRange(analysis.source, found.text, start, end, found.format),
          messageId: "ignored",
          data: {
            callee: calleeName(found),
            because: because ? `, since ${because}` : "",
            outcome: outcomeOf(analysis, found),
          },
          suggest: [toTemplateLiteral(context.sourceCode, analysis, found)],
        };
      }),
    ),
});

function outcomeOf(analysis: Analysis, { conversions, args, mistakenFor }: IgnoredFormat): string {
  const argument = args[0] ? nameOfArgument(analysis, args[0], 0) : "its argument";
  return mistakenFor
    ? `it takes ${argument} for ${mistakenFor}, and throws`
    : `"${shorten(conversions[0].text)}" stays as it is, and ${argument} is left out of the text`;
}
