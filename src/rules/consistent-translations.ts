import { resolve } from "node:path";
import type { Analysis } from "../analysis/analysis.js";
import { exactRange, reportRange } from "../analysis/text/source-range.js";
import { DIALECT_NAMES, formatterAmong, formatterNamed, type Formatter } from "../catalog/formatters.js";
import { englishFileOf, readEnglishTexts, type EnglishTexts } from "../catalog/json/english-file.js";
import { jsonFindings } from "../catalog/json/findings.js";
import { isJsonCatalog } from "../catalog/json/is-catalog.js";
import { locatorFor } from "../catalog/locator.js";
import { CATALOG_MESSAGES } from "../catalog/messages.js";
import { poFindings } from "../catalog/po/findings.js";
import { PoSourceCode } from "../catalog/po/source-code.js";
import type { CatalogFinding } from "../catalog/translation.js";
import { mismatchOf, type Form } from "../format-call/faults/plurals.js";
import { translatablesOf, type Translatable } from "../format-call/translations.js";
import { skeletonOf } from "../format-parser/skeleton.js";
import { oncePerRun, startLint } from "../project/lint-run.js";
import { manifestOf, versionOf } from "../project/manifests.js";
import { createRule, onAnalysis, type Context, type Finding } from "../reporting/create-rule.js";
import { shorten } from "../reporting/wording.js";
import { isCall, lastNameOf } from "../syntax/ast.js";

export default createRule({
  meta: {
    type: "problem",
    docs: { description: "Require plural forms and translations to take the same arguments as their source" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          strict: {
            type: "boolean",
            description:
              "Also require several placeholders in a translatable text to be numbered or named, and hold a catalog to its Plural-Forms.",
          },
          dialect: {
            type: "string",
            enum: [...DIALECT_NAMES],
            description: "The dialect of a catalog's entries. By default it follows from package.json.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ strict: false }],
    messages: {
      plural:
        "The singular and the plural of {{callee}} cannot both print the right values, as they get the same arguments (the singular needs {{singular}}, the plural {{plural}}).",
      unnumbered: "A translator cannot reorder this text's placeholders: `{{text}}` has no number.",
      numberPlaceholders: "Number the placeholders. This changes the text's key, so its catalogs need updating.",
      ...CATALOG_MESSAGES,
    },
  },
  create(context) {
    const { sourceCode } = context as { sourceCode: unknown };
    if (sourceCode instanceof PoSourceCode || isJsonCatalog(context)) {
      return {
        [context.sourceCode.ast.type]: () => {
          reportInCatalog(context, catalogFindings(context));
        },
      };
    }
    return onAnalysis(context, (analysis, strict) =>
      translatablesOf(analysis, strict).flatMap((text) => findingsIn(analysis, text, strict)),
    );
  },
});

function catalogFindings(context: Context): CatalogFinding[] {
  const { strict = false, dialect } = (context.options[0] ?? {}) as { strict?: boolean; dialect?: string };
  const file = resolve(context.cwd, context.physicalFilename);
  startLint(file, context.sourceCode.text);
  const formatter = dialect === undefined ? formatterOfPackage(file) : formatterNamed(dialect);
  const { sourceCode } = context as { sourceCode: unknown };
  return sourceCode instanceof PoSourceCode
    ? poFindings(sourceCode, formatter, strict)
    : jsonFindings(context.sourceCode.text, englishFor(file), formatter, strict);
}

function formatterOfPackage(file: string): Formatter | undefined {
  const manifest = manifestOf(file);
  return manifest && formatterAmong(manifest, (name) => versionOf(file, name));
}

const englishTextsIn = oncePerRun(readEnglishTexts);

function englishFor(file: string): EnglishTexts | undefined {
  const path = englishFileOf(file);
  return path === undefined ? undefined : englishTextsIn(path);
}

function reportInCatalog(context: Context, findings: readonly CatalogFinding[]): void {
  const locate = locatorFor(context.sourceCode);
  for (const { range, messageId, data, repair } of findings) {
    const edits = repair?.edits.map(({ start, end, text }) => ({ range: [start, end] as const, text })) ?? [];
    const suggest = repair ? [{ messageId: "catalogRepair", data: repair.data, fix: () => edits }] : [];
    context.report({ loc: locate(range), messageId, data, suggest });
  }
}

function findingsIn(analysis: Analysis, { forms, hasPositions }: Translatable, strict: boolean): Finding[] {
  const mismatch = mismatchOf(forms);
  if (!mismatch) return strict && hasPositions ? forms.flatMap((form) => unnumberedFindings(analysis, form)) : [];
  const { form, directive } = mismatch;
  const [singular = "", plural = ""] = forms.map(({ directives }) =>
    directives.length > 0 ? `\`${shorten(skeletonOf(directives))}\`` : "none",
  );
  const call = form.node.parent;
  const name = call && isCall(call) ? lastNameOf(call.callee) : undefined;
  const range = directive
    ? reportRange(analysis.source, form.text, directive.start, directive.end, form.node)
    : form.node.range;
  return [{ range, messageId: "plural", data: { callee: name ? `\`${name}\`` : "this call", singular, plural } }];
}

function unnumberedFindings({ source }: Analysis, { directives, text, node }: Form): Finding[] {
  const plain = directives.filter(({ position, name, argument }) => !position && !name && argument !== undefined);
  const [first] = plain;
  if (!first || directives.length < 2) return [];
  const isMisnumbered = plain.every(({ width, argument = 0 }) => width === String(argument + 1));
  const edits = plain.flatMap(({ start, argument = 0, width, flags }) => {
    // In "%1s of %2s" the width was meant as the number.
    const slip = isMisnumbered && !flags ? width : "";
    const percent = exactRange(source, text, start, start + 1 + slip.length, node);
    return percent ? [{ range: percent.range, text: `%${String(argument + 1)}$` }] : [];
  });
  // A `*` takes its argument by place, which numbering would shift.
  const isExact = edits.length === plain.length && directives.every(({ starArguments }) => starArguments.length === 0);
  // In "%2s of %1s" and "%1s of %s", nothing tells whether a digit is a width or a number.
  const isClear =
    isMisnumbered || !plain.some(({ width, flags }) => !flags && width && Number(width) <= directives.length);
  const range = reportRange(source, text, first.start, first.end, node);
  return [
    {
      range,
      messageId: "unnumbered",
      data: { text: first.text },
      suggest: [isExact && isClear ? { messageId: "numberPlaceholders", edits } : undefined],
    },
  ];
}
