import { analysisFor } from "../analysis/for-context.js";
import { crossingsOf } from "../c-string/crossings.js";
import { Flow } from "../c-string/flow.js";
import { exitsOf, freedPointers, orderFaults, standingFaults } from "../c-string/ownership.js";
import { createRule, reportAll } from "../reporting/create-rule.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require a C string to be freed once, by its owner, and not used after" },
    schema: [],
    messages: {
      leak: "The memory that {{callee}} returns is never freed.",
      lostPointer:
        "{{callee}} returns memory that its caller must free, but the result is declared as a string: the text is copied, the pointer is lost, and every call leaks. Declare the result as a pointer.",
      doubleFree: "`{{name}}` is freed a second time.",
      useAfterFree: "`{{name}}` is used after it is freed.",
      freesBorrowed: "{{maker}} only lends this memory, so {{callee}} must not free it.",
      freesJavaScript: "This memory belongs to JavaScript, so {{callee}} must not free it.",
      wrongAllocator: "{{callee}} cannot free this memory: {{maker}} takes it from another allocator.",
    },
  },
  create(context) {
    const analysis = analysisFor(context);
    const calls = analysis ? crossingsOf(analysis).calls : [];
    if (!analysis || calls.length === 0) return {};
    const pointers = freedPointers(analysis, calls);
    const exits = pointers.length > 0 ? exitsOf(analysis) : [];
    const watched = new Set([...pointers.flatMap(({ uses, writes }) => [...uses.keys(), ...writes]), ...exits]);
    const flow = new Flow();
    return {
      ...(watched.size > 0 && flow.listen(watched)),
      "Program:exit"() {
        const faults = [
          ...standingFaults(analysis, calls),
          ...pointers.flatMap((pointer) => orderFaults(pointer, exits, flow)),
        ];
        const here = faults.filter(({ node }) => analysis.sourceOf(node) === analysis.source);
        reportAll(
          context,
          here.map(({ kind, node, data }) => ({ range: node.range, messageId: kind, data })),
        );
      },
    };
  },
});
