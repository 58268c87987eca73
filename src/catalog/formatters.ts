// What will format a catalog's texts: named by the rule's option, or found among the package's dependencies.
import { ANYTHING } from "../dialects/conversions.js";
import { forLetters, type Dialect } from "../dialects/dialect.js";
import { dialectOfPackage, DIALECTS } from "../dialects/registry.js";
import { GETTEXT_FORMATS, type GettextFormat } from "./gettext/formats.js";

export interface Library {
  /** How a message names it. Absent when the library is not known, so that no outcome can be stated. */
  readonly name?: string;
  readonly dialect: Pick<Dialect, "conversions" | "parts" | "unknown"> & Partial<Dialect>;
  /** It picks one of the parts of `one cat|%s cats`, and languages differ in how many they have. */
  readonly splitsAtBars?: boolean;
}

export type Formatter = { readonly library: Library } | { readonly gettext: GettextFormat };

export interface Dependencies {
  readonly dependencies: ReadonlyMap<string, string>;
  readonly devDependencies: ReadonlyMap<string, string>;
}

type VersionOf = (name: string) => readonly [major: number, minor: number] | undefined;

/** What the dialects agree on. It reads `%.2f` too, but only to count the values that come after it. */
export const UNKNOWN_LIBRARY: Library = {
  dialect: {
    parts: {
      position: /[1-9]\d*\$/y,
      name: /(?<=%)\([\w.-]+\)/y,
      flags: /[-+#0]+/y,
      width: /\d+/y,
      precision: /\.\d+/y,
      length: /l{1,2}/y,
    },
    conversions: { s: {}, ...forLetters("difuj", ANYTHING) },
    afterPosition: "unmoved",
    mixesNames: true,
    unknown: "printed",
  },
  splitsAtBars: true,
};

/** The packages that format translations, or else what they do it with. No catalog goes through a logger. */
const PACKAGES: Readonly<Record<string, { readonly through?: string }>> = {
  "sprintf-js": {},
  counterpart: { through: "sprintf-js" },
  "i18next-sprintf-postprocessor": { through: "sprintf-js" },
  jed: {},
  "@wordpress/i18n": {},
  "@tannin/sprintf": {},
  i18n: {},
  y18n: {},
  "fast-printf": {},
  printf: {},
  printj: {},
  extsprintf: {},
};

export const DIALECT_NAMES: readonly string[] = [...new Set([...DIALECTS.keys(), ...GETTEXT_FORMATS.keys()])];

export function formatterNamed(name: string): Formatter | undefined {
  const gettext = GETTEXT_FORMATS.get(name);
  if (gettext) return { gettext };
  const dialect = DIALECTS.get(name);
  return dialect && { library: { name: name === "node" ? "util.format" : name, dialect } };
}

/** Undefined unless the package's sprintf libraries all read a format alike. */
export function formatterAmong(manifest: Dependencies, versionOf: VersionOf): Formatter | undefined {
  const among = (ranges: ReadonlyMap<string, string>): string[] =>
    Object.keys(PACKAGES).filter((name) => ranges.has(name));
  // An application that is bundled may list everything as a devDependency.
  const names = [among(manifest.dependencies), among(manifest.devDependencies)].find(({ length }) => length > 0) ?? [];
  const [dialect, ...others] = names.map((name) => dialectOfPackage(PACKAGES[name]?.through ?? name, versionOf));
  // Copies and versions of one library share a grammar.
  if (!dialect || others.some((other) => other?.parts !== dialect.parts)) return undefined;
  return { library: { name: names[0], dialect, splitsAtBars: names.includes("i18n") } };
}
