import type { CorpusPackage } from "./packages.js";

export function printSection(title: string, entries: readonly string[]): void {
  if (entries.length > 0) console.log(`${title}: ${String(entries.length)}\n\n${entries.join("\n")}\n`);
}

/** Progress goes to standard error, so that the results can be redirected on their own. */
export function withProgress<T>(packages: readonly CorpusPackage[], work: (corpusPackage: CorpusPackage) => T): T[] {
  return packages.map((corpusPackage, index) => {
    console.error(`[${String(index + 1)}/${String(packages.length)}] ${corpusPackage.name}`);
    return work(corpusPackage);
  });
}
