import { join } from "node:path";
import { Linter } from "eslint";
import printf from "../../src/index.js";
import { inFolder } from "../support/lint.js";

export const dependingOn = (dependencies) => ({ "package.json": JSON.stringify({ dependencies }) });
export const SPRINTF_JS = dependingOn({ "sprintf-js": "^1.1.3" });

/** Lints the last of the files, in a package that depends on nothing unless they say otherwise. */
export function lintLast(files: Record<string, string>, options = {}): Promise<Linter.LintMessage[]> {
  const [path, text] = Object.entries(files).at(-1);
  const rules = { "printf/consistent-translations": ["error", options] };
  return inFolder({ ...dependingOn({}), ...files }, (cwd) =>
    new Linter({ cwd }).verify(text, [printf.configs.po, printf.configs.json, { rules }], join(cwd, path)),
  );
}

/** Pairs of a source and a translation, one a line from line 2 on. Each has a context, so that sources can repeat. */
export function jsonCatalog(pairs): string {
  const lines = pairs.map(
    ([source, text], index) => `${JSON.stringify(`${index}\u0004${source}`)}: ${JSON.stringify(text)}`,
  );
  return `{\n${lines.join(",\n")}\n}\n`;
}

export function repaired(text: string, { suggestions }: Linter.LintMessage): string | undefined {
  const fix = suggestions?.[0]?.fix;
  return fix && text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
}
