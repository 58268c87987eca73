// Catalogs of any size, for the growth rows. Lint them with `configs.po` and `configs.json`.

type File = readonly [path: string, text: string];

const MANIFEST: File = ["package.json", JSON.stringify({ dependencies: { "sprintf-js": "^1.1.3" } })];

/** One translation in ten is broken and has a repair, so that reports and suggestions grow with the catalog. */
function entries(count: number): { id: string; source: string; translation: string }[] {
  return Array.from({ length: count }, (_, index) => ({
    id: `m${String(index)}`,
    source: `%s of %d, ${String(index)}`,
    translation: `${index % 10 === 0 ? "% s" : "%s"} von %d, ${String(index)}`,
  }));
}

/** The files of a package with one catalog, `locales/de.po`. */
export function poCatalog(count: number): File[] {
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
  const written = entries(count).map(({ source, translation }) => `\nmsgid "${source}"\nmsgstr "${translation}"\n`);
  return [MANIFEST, ["locales/de.po", header + written.join("")]];
}

/** The files of a package with `locales/de.json` and its English file. */
export function jsonCatalog(count: number): File[] {
  const all = entries(count);
  const textOf = (field: "source" | "translation"): string =>
    JSON.stringify(Object.fromEntries(all.map((entry) => [entry.id, entry[field]])), null, 1);
  return [MANIFEST, ["locales/en.json", textOf("source")], ["locales/de.json", textOf("translation")]];
}
