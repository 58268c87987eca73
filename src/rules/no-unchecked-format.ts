import { coverageOf, type Coverage } from "../format-call/coverage.js";
import { createRule, onAnalysis, type Finding } from "../reporting/create-rule.js";

const ADVICE = "Add {{entry}} to settings.printf.{{list}}, with {{choice}} that it really has.";

export default createRule({
  meta: {
    type: "suggestion",
    docs: { description: "Report loggers and format functions whose library is unknown, and so are not fully checked" },
    schema: [],
    messages: {
      byCount: `\`{{name}}\` is checked only for placeholders with no argument, as its library is unknown: extra arguments, types and syntax are not. ${ADVICE}`,
      unchecked: `\`{{name}}\` seems to take a format, but is not checked, as its library is unknown. ${ADVICE}`,
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis) => {
      const unchecked = coverageOf(analysis).filter(({ checked }) => checked !== "fully");
      const firstByName = new Map(unchecked.toReversed().map((each) => [each.name, each]));
      return [...firstByName.values()].map(findingFor);
    }),
});

function findingFor({ callee, checked, name, isLogger, formatIndex }: Coverage): Finding {
  const quoted = JSON.stringify(name);
  const place = formatIndex > 0 ? `, formatIndex: ${String(formatIndex)}` : "";
  const setting = isLogger
    ? { list: "loggers", entry: `{ name: ${quoted}, like: "pino" }`, choice: "the library" }
    : { list: "functions", entry: `{ name: ${quoted}, dialect: "node"${place} }`, choice: "the dialect" };
  return {
    range: callee.range,
    messageId: checked === "by-count" ? "byCount" : "unchecked",
    data: { name, ...setting },
  };
}
