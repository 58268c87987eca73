const SKELETONS = "(needs `{{needs}}`, has `{{gives}}`)";

export const CATALOG_MESSAGES = {
  catalogInvalid: "{{outcome}}: `{{text}}` {{reason}}.",
  catalogExtra: `{{formatter}} has no value for \`{{text}}\`: the source has no such placeholder ${SKELETONS}.`,
  catalogType: `\`{{text}}\` gets the wrong kind of value{{outcome}}: the source has \`{{sourceText}}\` for {{value}} ${SKELETONS}.`,
  catalogOmits: "{{outcome}} {{value}}: this translation has no placeholder for the source's `{{sourceText}}`.",
  catalogPluralOmits:
    "{{outcome}} {{value}}: this form serves several counts{{counts}}, but has no placeholder for the source's `{{sourceText}}`.",
  catalogPluralType:
    "`{{text}}` prints {{value}} in another way than the source's `{{sourceText}}`, in a form that serves several counts{{counts}}.",
  catalogNumbering: "{{outcome}}: `{{text}}` is not how a placeholder is numbered. That is written `{{meant}}`.",
  catalogNewline: "msgfmt rejects this translation: only the {{owner}} {{edge}} with `\\n`.",
  catalogRepair: "Write {{meant}} for {{written}}.",
} as const;

export type CatalogMessageId = keyof typeof CATALOG_MESSAGES;

const COUNTS_SHOWN = 3;

export function listCounts(counts: readonly number[]): string {
  if (counts.length === 0) return "";
  return ` (${counts.slice(0, COUNTS_SHOWN).join(", ")}${counts.length > COUNTS_SHOWN ? ", ..." : ""})`;
}
