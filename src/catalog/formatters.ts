// What will format a catalog's texts: named by the rule's option, or found among the package's dependencies.
import { ANYTHING } from "../dialects/conversions.js";
import { forLetters, type Dialect } from "../dialects/dialect.js";
import { DIALECTS } from "../dialects/registry.js";
import { GETTEXT_FORMATS, type GettextFormat } from "./gettext/formats.js";

export interface Library {
  /** How a message names it. Absent when the library is not known, so that no outcome can be stated. */
  readonly name?: string;
  readonly dialect: Pick<Dialect, "conversions" | "parts" | "unknown"> & Partial<Dialect>;
  /** It picks one of the parts of `one cat|%s cats`, and languages differ in how many they have. */
  readonly splitsAtBars?: boolean;
  /** Where its dialect throws, it logs the error and returns the format as it stands. */
  readonly catchesErrors?: boolean;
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

/** The dialect of each package that formats translations. Loggers are left out: no catalog goes through them. */
const PACKAGES: Readonly<Record<string, string>> = {
  "sprintf-js": "sprintf-js",
  jed: "sprintf-js",
  counterpart: "sprintf-js",
  "i18next-sprintf-postprocessor": "sprintf-js",
  "@wordpress/i18n": "wordpress",
  "@tannin/sprintf": "wordpress",
  i18n: "fast-printf",
  y18n: "node",
  "fast-printf": "fast-printf",
  printf: "printf",
  printj: "printj",
  extsprintf: "extsprintf",
};

/** Jed carries a copy of sprintf-js from before it had `%i` and `%j`. */
const JED_LETTERS = /[b-fosuxX]/;

export const DIALECT_NAMES: readonly string[] = [...new Set([...DIALECTS.keys(), ...GETTEXT_FORMATS.keys()])];

export function formatterNamed(name: string): Formatter | undefined {
  const gettext = GETTEXT_FORMATS.get(name);
  if (gettext) return { gettext };
  const dialect = DIALECTS.get(name);
  return dialect && { library: { name: name === "node" ? "util.format" : name, dialect } };
}

/** Undefined unless the package's sprintf libraries all have one dialect. */
export function formatterAmong(manifest: Dependencies, versionOf: VersionOf): Formatter | undefined {
  const among = (ranges: ReadonlyMap<string, string>): string[] =>
    Object.keys(PACKAGES).filter((name) => ranges.has(name));
  // An application that is bundled may list everything as a devDependency.
  const names = [among(manifest.dependencies), among(manifest.devDependencies)].find(({ length }) => length > 0) ?? [];
  const dialects = new Set(names.map((name) => dialectOf(name, versionOf)));
  const [dialect] = dialects;
  if (!dialect || dialects.size > 1) return undefined;
  const isJed = names.every((name) => name === "jed");
  const conversions = Object.entries(dialect.conversions).filter(([letter]) => !isJed || JED_LETTERS.test(letter));
  const [name] = names;
  return {
    library: {
      name,
      dialect: { ...dialect, conversions: Object.fromEntries(conversions) },
      splitsAtBars: names.includes("i18n"),
      catchesErrors: name === "@wordpress/i18n",
    },
  };
}

function dialectOf(name: string, versionOf: VersionOf): Dialect | undefined {
  const [major = Infinity, minor = Infinity] = versionOf(name) ?? [];
  const wrapsSprintfJs = name === "i18n" ? major === 0 && minor < 14 : name === "@wordpress/i18n" && major < 6;
  return DIALECTS.get(wrapsSprintfJs ? "sprintf-js" : (PACKAGES[name] ?? ""));
}
