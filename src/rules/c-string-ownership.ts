import { analysisFor } from "../analysis/for-context.js";
import { Flow } from "../c-string/ownership/flow.js";
import { exitsOf, freedPointers, orderFaults } from "../c-string/ownership/order.js";
import { standingFaults } from "../c-string/ownership/owners.js";
import { hasFfiInSight } from "../ffi/signs.js";
import { createRule, reportAll } from "../reporting/create-rule.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require a C string to be freed once, by its owner, and not used after" },
    schema: [],
    messages: {
      leak: "The memory from {{callee}} leaks: it is never freed.",
      leakByExample:
        "The string from {{callee}} leaks: it is never freed here, though elsewhere the project gives it to {{free}}.",
      lostPointer:
        "Each call of {{callee}} leaks: its result is declared as a string, so the text is copied and the pointer to free is lost. Declare the result as a pointer.",
      doubleFree: "{{callee}} frees `{{name}}` a second time.",
      useAfterFree: "{{callee}} gets freed memory: {{free}} has already freed `{{name}}`.",
      freesBorrowed: "{{callee}} frees memory that {{maker}} only lends.",
      freesCopy:
        "{{callee}} gets a copy of the text, and the original leaks: the result of {{maker}} is declared as a string. Declare it as a pointer.",
      freesJavaScript: "{{callee}} frees memory that belongs to JavaScript.",
      wrongAllocator: "{{callee}} cannot free this memory: {{maker}} takes it from another allocator.",
      disposesBorrowed: "The FFI frees memory that {{callee}} only lends: its result is declared as one to be freed.",
      disposesForeign:
        "The FFI frees the result of {{callee}} with libc's free, but it comes from another allocator. Declare it as a pointer, and free it with the library's own function.",
    },
  },
  create(context) {
    const analysis = analysisFor(context);
    if (!analysis || !hasFfiInSight(analysis)) return {};
    const pointers = freedPointers(analysis);
    const exits = pointers.length > 0 ? exitsOf(analysis) : new Set<never>();
    const watched = new Set([...pointers.flatMap(({ uses, writes }) => [...uses.keys(), ...writes]), ...exits]);
    const flow = new Flow();
    return {
      ...(watched.size > 0 && flow.listen(watched)),
      "Program:exit"() {
        const faults = [
          ...standingFaults(analysis),
          ...pointers.flatMap((pointer) => orderFaults(analysis, pointer, exits, flow)),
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
