import { reportRange } from "../analysis/text/source-range.js";
import { ignoredFormatsOf } from "../format-call/faults/ignored.js";
import { toTemplateLiteral } from "../repairs/template-literal.js";
import { createRule, onAnalysis } from "../reporting/create-rule.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Disallow giving a format and its arguments to a function that does not format" },
    hasSuggestions: true,
    schema: [],
    messages: {
      ignored: '"{{text}}" is printed as it stands and its argument is lost: {{because}}.',
      useTemplate: "Use a template literal.",
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis) =>
      ignoredFormatsOf(analysis).map((found) => {
        const [{ start, end, text }] = found.conversions;
        return {
          range: reportRange(analysis.source, found.text, start, end, found.format),
          messageId: "ignored",
          data: { text, because: found.because },
          suggest: [toTemplateLiteral(analysis, found)],
        };
      }),
    ),
});
