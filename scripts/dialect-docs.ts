// Writes the tables in docs/dialects.md and README.md from the rows and dialects. With --check, fails if one is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { missingOutcome, type Callee, type Conversion, type Dialect } from "../src/dialects/dialect.js";
import { KINDS, type Kind } from "../src/dialects/kinds.js";
import { CALLEES, DIALECTS } from "../src/dialects/registry.js";
import type { Effect, Part } from "../src/format-parser/grammar.js";

const NOUNS: Readonly<Record<Kind, string>> = {
  string: "any string",
  digits: '`"12"`',
  "digit-led": '`"12px"`',
  word: '`"word"`',
  number: "number",
  fraction: "fraction",
  bigint: "bigint",
  boolean: "boolean",
  null: "`null`",
  undefined: "`undefined`",
  symbol: "symbol",
  function: "function",
  array: "any array",
  list: "`[1, 2]`",
  date: "Date",
  error: "Error",
  promise: "promise",
  object: "plain object",
  printable: "object with `toString`",
};

/** A kind that goes without saying beside a wider one. */
const WIDER: Readonly<Partial<Record<Kind, Kind>>> = {
  digits: "string",
  "digit-led": "string",
  word: "string",
  fraction: "number",
  list: "array",
};

const EFFECTS: Readonly<Record<Effect, string>> = {
  printed: "stays",
  "uses-argument": "stays, and uses up an argument",
  garbles: "garbles the output",
  throws: "throws",
  "gives-up": "logs an error",
  "undefined-behaviour": "undefined behaviour",
};

const SURPLUS: Readonly<Record<Dialect["surplus"], string>> = {
  dropped: "dropped",
  refused: "throws",
  flagged: "printed as an error",
  appended: "appended",
  metadata: "taken for metadata",
  expected: "not shown",
};

const PARTS: Readonly<Record<Part, string>> = {
  position: "positions",
  name: "names",
  flags: "flags",
  width: "width",
  precision: "precision",
  length: "length",
};

type Row = readonly string[];

const code = (text: string): string => `\`${text}\``;
const placeholders = (letters: readonly string[]): string => code(letters.map((letter) => `%${letter}`).join(" "));

function table(head: Row, rows: readonly Row[]): string {
  return [head, head.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** The keys that share each value, in order of appearance. */
function keysByValue(entries: readonly (readonly [key: string, value: string])[]): [string, string[]][] {
  const groups = new Map<string, Set<string>>();
  for (const [key, value] of entries) groups.set(value, (groups.get(value) ?? new Set<string>()).add(key));
  return [...groups].map(([value, keys]) => [value, [...keys]]);
}

/** The package, unless users know it by another name: `console`, Jest. */
function nameOf({ library, from: [module = library], addedBy }: Callee): string {
  const isBuiltIn = ["console", "global"].includes(module) || /^[A-Z]/.test(library);
  if (module === "util") return module;
  return addedBy ?? (isBuiltIn || module.startsWith(`${library}/`) ? library : module);
}

function libraries(): string {
  // A runner that is not known has no name, and one that does not format has no dialect.
  const named = CALLEES.filter(
    ({ until, ignoredBecause, library }) => !until && !ignoredBecause && !library.includes(" "),
  );
  const groups = new Map(keysByValue(named.map((callee) => [nameOf(callee), callee.dialect.name])));
  const rows = [...DIALECTS.keys()].flatMap((dialect) => {
    const names = groups.get(dialect);
    return names ? [[code(dialect), names.map((name) => (/^[A-Z]/.test(name) ? name : code(name))).join(", ")]] : [];
  });
  return table(["Dialect", "Libraries"], rows);
}

function conversionsOf({ conversions, refuses }: Dialect): [string, Conversion][] {
  return Object.entries(conversions).filter(([letter]) => !refuses?.conversion?.test(letter));
}

function summary(dialect: Dialect): Row {
  const letters = conversionsOf(dialect).map(([letter]) => letter);
  const parts = Object.keys(dialect.parts ?? {}).filter((part) => part !== "precision" || !dialect.refuses?.precision);
  const missing = missingOutcome(dialect, { conversion: "s", position: "" });
  return [
    code([`%${letters.join("")}`, ...(dialect.variables ? ["$name"] : [])].join(" ")),
    parts.map((part) => PARTS[part as Part]).join(", "),
    EFFECTS[dialect.catchesErrors ? "gives-up" : dialect.unknown],
    missing.replace("is printed as it stands", "stays").replace(/"([^"]+)"/, "`$1`"),
    SURPLUS[dialect.surplus],
  ];
}

const SUMMARY_HEAD = ["Letters", "Also takes", "Unknown `%`", "`%s` with no argument", "Extra argument"];

function versions(): string {
  const older = new Map(
    CALLEES.flatMap(({ until, dialect }) =>
      until ? [[`${code(until.package)} before ${until.version.join(".")}`, dialect] as const] : [],
    ),
  );
  return table(
    ["Version", ...SUMMARY_HEAD],
    [...older].map(([version, dialect]) => [version, ...summary(dialect)]),
  );
}

function wrongValues({ wrong = {} }: Conversion): string {
  const listed = (kinds: readonly Kind[]): string =>
    kinds
      .filter((kind) => !kinds.some((other) => other === WIDER[kind]))
      .map((kind) => NOUNS[kind])
      .join(", ");
  const [bad, good] = [KINDS.filter((kind) => wrong[kind]), KINDS.filter((kind) => !wrong[kind])];
  // "any string" among the others would hide that some strings are wrong.
  const isPlainComplement = bad.every((kind) => !good.some((other) => other === WIDER[kind]));
  return isPlainComplement && good.length < bad.length ? `all but ${listed(good)}` : listed(bad);
}

function values(): string {
  const entries = [...DIALECTS.values()]
    .filter(({ declaredTypes }) => !declaredTypes)
    .map((dialect) => {
      const groups = keysByValue(conversionsOf(dialect).map(([letter, row]) => [letter, wrongValues(row)]));
      const lines = groups.flatMap(([wrong, letters]) => (wrong ? `  - ${placeholders(letters)}: ${wrong}` : []));
      return [code(dialect.name), lines.join("\n")] as const;
    });
  return keysByValue(entries)
    .map(([lines, names]) => `- ${names.join(", ")}\n${lines}`)
    .join("\n");
}

const SECTIONS: Readonly<Record<string, () => string>> = {
  libraries,
  dialects: () =>
    table(
      ["Dialect", ...SUMMARY_HEAD],
      [...DIALECTS].map(([name, dialect]) => [code(name), ...summary(dialect)]),
    ),
  versions,
  values,
};

const PAGES = { "docs/dialects.md": Object.keys(SECTIONS), "README.md": ["libraries"] };

function withSection(path: string, page: string, name: string): string {
  const [opening, closing] = [`<!-- begin generated ${name} -->`, `<!-- end generated ${name} -->`];
  const [begin, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (begin === -1 || end < begin) throw new Error(`${path} must have the lines ${opening} and ${closing}.`);
  return [page.slice(0, begin) + opening, SECTIONS[name]?.(), page.slice(end)].join("\n\n");
}

const { values: flags } = parseArgs({ options: { check: { type: "boolean" } } });
for (const [path, names] of Object.entries(PAGES)) {
  const page = readFileSync(path, "utf8");
  const text = names.reduce((sofar, name) => withSection(path, sofar, name), page);
  const current = await format(text, { ...(await resolveConfig(path)), filepath: path });
  if (!flags.check) {
    writeFileSync(path, current);
  } else if (current !== page) {
    console.error(`${path} is out of date. Run \`npm run docs\`.`);
    process.exitCode = 1;
  }
}
