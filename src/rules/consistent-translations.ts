import type { Analysis } from "../analysis/analysis.js";
import { exactRange, reportRange } from "../analysis/text/source-range.js";
import { CATALOG_MESSAGES, CATALOG_ROOT, catalogFindings, isCatalog } from "../catalog/findings.js";
import { mismatchOf, type Form } from "../format-call/faults/plurals.js";
import { translatablesOf, type Translatable } from "../format-call/translations.js";
import { skeletonOf } from "../format-parser/skeleton.js";
import { createRule, onAnalysis, strictSchema, type Finding } from "../reporting/create-rule.js";
import { shorten } from "../reporting/wording.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require plural forms and translations to take the same arguments as their source" },
    fixable: "code",
    schema: strictSchema(
      "Also require several conversions in a translatable text to be numbered or named, and hold a catalog to its Plural-Forms.",
    ),
    defaultOptions: [{ strict: false }],
    messages: {
      plural:
        'The singular needs "{{singular}}" but the plural needs "{{plural}}": both get the same arguments, so one of them prints the wrong values.',
      unnumbered:
        'This text has several conversions and "{{text}}" has no number, so a translator cannot reorder them.',
      ...CATALOG_MESSAGES,
    },
  },
  create(context) {
    const { sourceCode } = context as { sourceCode: unknown };
    if (!isCatalog(sourceCode)) {
      return onAnalysis(context, (analysis, strict) =>
        translatablesOf(analysis, strict).flatMap((text) => findingsIn(analysis, text, strict)),
      );
    }
    return {
      [CATALOG_ROOT]: () => {
        for (const finding of catalogFindings(sourceCode, context.options[0]?.strict === true)) context.report(finding);
      },
    };
  },
});

function findingsIn(analysis: Analysis, { forms, hasPositions }: Translatable, strict: boolean): Finding[] {
  const mismatch = mismatchOf(forms);
  if (!mismatch) return strict && hasPositions ? forms.flatMap((form) => unnumberedFindings(analysis, form)) : [];
  const { form, directive } = mismatch;
  const [singular = "", plural = ""] = forms.map(({ directives }) => shorten(skeletonOf(directives)));
  const range = directive
    ? reportRange(analysis.source, form.text, directive.start, directive.end, form.node)
    : form.node.range;
  return [{ range, messageId: "plural", data: { singular, plural } }];
}

function unnumberedFindings({ source }: Analysis, { directives, text, node }: Form): Finding[] {
  const plain = directives.filter(({ position, name, argument }) => !position && !name && argument !== undefined);
  const [first] = plain;
  if (!first || directives.length < 2) return [];
  const edits = plain.flatMap(({ start, argument = 0 }) => {
    const percent = exactRange(source, text, start, start + 1, node);
    return percent ? [{ range: percent.range, text: `%${String(argument + 1)}$` }] : [];
  });
  // A `*` takes its argument by place, which numbering would shift.
  const isExact = edits.length === plain.length && directives.every(({ starArguments }) => starArguments.length === 0);
  const range = reportRange(source, text, first.start, first.end, node);
  return [
    {
      range,
      messageId: "unnumbered",
      data: { text: first.text },
      fix: isExact ? { messageId: "unnumbered", edits } : undefined,
    },
  ];
}
