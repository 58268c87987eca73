import type { Analysis } from "../analysis/analysis.js";
import { crossingsOf } from "../c-string/crossings.js";
import { lengthFaults } from "../c-string/length/faults.js";
import type { LengthFault } from "../c-string/length/room.js";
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
      units: '{{callee}} gets too small a size for text such as "é": `{{code}}` counts UTF-16 units, not bytes.',
      noRoom: "{{callee}} gets a size that is too small: it leaves no room for the NUL that ends the text.",
      pastEnd: "{{callee}} {{verb}} past the end of the buffer: this length is {{over}} more than it holds.",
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
  const {
    node: { range },
    callee,
  } = fault;
  if (fault.kind === "no-room") {
    return {
      range,
      messageId: "noRoom",
      data: { callee },
      suggest: [fault.isOneShort ? addRoom(fault.node) : undefined],
    };
  }
  if (fault.kind === "past-end") {
    return {
      range,
      messageId: "pastEnd",
      data: {
        callee,
        over: fault.over === 1 ? "1 byte" : `${String(fault.over)} bytes`,
        verb: fault.access === "writes" ? "may write" : "reads",
      },
    };
  }
  const suggest = [countBytes(analysis, fault.measure, fault.node.parent, fault)];
  return { range, messageId: "units", data: { callee, code: codeOf(analysis, fault.measure.node) }, suggest };
}
