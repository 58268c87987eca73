const SKELETONS = 'Translation needs "{{needs}}" but the source gives "{{gives}}"';

export const CATALOG_MESSAGES = {
  catalogInvalid: 'Translation needs "{{needs}}" and the source gives "{{gives}}", but "{{text}}" {{reason}}.',
  catalogExtra: `${SKELETONS}: "{{text}}" has no argument.`,
  catalogType: `${SKELETONS}: "{{text}}" reads argument {{position}}, which the source reads with "{{sourceText}}".`,
  catalogOmits: `${SKELETONS}: argument {{position}} ("{{sourceText}}") is left out.`,
  catalogPluralOmits: `${SKELETONS}: argument {{position}} ("{{sourceText}}") is left out of a form that serves several counts ({{counts}}).`,
  catalogPluralType: `${SKELETONS}: "{{text}}" replaces "{{sourceText}}" in a form that serves several counts ({{counts}}).`,
  catalogNewline:
    'Only the {{owner}} {{edge}} with "\\n": msgfmt wants it in both the source and the translation, or in neither.',
} as const;

export type CatalogMessageId = keyof typeof CATALOG_MESSAGES;
