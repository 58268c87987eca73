import type { Analysis } from "../analysis/analysis.js";
import { crossingsOf } from "../c-string/crossings.js";
import { lengthFaults, type LengthFault } from "../c-string/length.js";
import { addRoom, countBytes } from "../repairs/c-strings.js";
import { createRule, onAnalysis, type Finding } from "../reporting/create-rule.js";
import { codeOf } from "../reporting/wording.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require a length that is given to C to be the right number of bytes" },
    hasSuggestions: true,
    schema: [],
    messages: {
      units: '`{{code}}` counts UTF-16 units, not bytes: it is too small for text such as "é", which takes two.',
      noRoom:
        "This size leaves no room for the NUL that ends the text: the text is cut short, or written past the end.",
      pastEnd: "This length is {{over}} more than the buffer holds, so C {{verb}} past its end.",
      countBytes: "Use `{{code}}`.",
      addRoom: "Add 1 for the NUL.",
    },
  },
  create: (context) =>
    onAnalysis(context, (analysis) =>
      lengthFaults(analysis, crossingsOf(analysis)).map((fault) => findingFor(analysis, fault)),
    ),
});

function findingFor(analysis: Analysis, fault: LengthFault): Finding {
  const { range } = fault.node;
  if (fault.kind === "no-room") {
    return { range, messageId: "noRoom", suggest: [fault.isOneShort ? addRoom(fault.node) : undefined] };
  }
  if (fault.kind === "past-end") {
    return {
      range,
      messageId: "pastEnd",
      data: { over: String(fault.over), verb: fault.access === "writes" ? "may write" : "reads" },
    };
  }
  const suggest = [countBytes(analysis, fault.measure, fault.node.parent, fault.bytes)];
  return { range, messageId: "units", data: { code: codeOf(analysis, fault.measure.node) }, suggest };
}
