// The letters that a program adds to `debug`.
import { oncePerFile, type Analysis } from "../../analysis/analysis.js";
import { originOf } from "../../analysis/origins/origin-of.js";
import { isExport } from "../../analysis/origins/origin.js";
import { projectSearch } from "../../analysis/project-search.js";
import { CUSTOM_LETTER, debug, debugFormatters } from "../../dialects/debug.js";
import { forLetters } from "../../dialects/dialect.js";
import { AST, isCall, keyOf, lastNameOf, withWrappers, type Node } from "../../syntax/ast.js";
import { ANY_KEY } from "../../syntax/member-writes.js";
import type { Source } from "../../syntax/source.js";
import type { Formatter } from "./formatter.js";

const LETTERS = Array.from("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

/** A bundled copy of `debug` sets up letters that it has in any case. */
const NEW_KEYS = [ANY_KEY, ...LETTERS.filter((letter) => !(letter in debug.conversions))];

function addsFormatters(source: Source): boolean {
  let isAdded = NEW_KEYS.some((key) => source.writesTo(key).some(({ object }) => lastNameOf(object) === "formatters"));
  source.walk((node) => {
    isAdded ||= node.type === AST.MemberExpression && keyOf(node) === "formatters" && isHandedOn(node);
  });
  return isAdded;
}

/** `const table = debug.formatters` or `merge(debug.formatters, own)`, but not `has.call(qs.formatters, name)`. */
function isHandedOn(table: Node): boolean {
  const { parent } = withWrappers(table);
  return (
    parent !== undefined &&
    (parent.type === AST.VariableDeclarator ||
      (isCall(parent) &&
        parent.arguments[0] === table &&
        parent.arguments.length > 1 &&
        lastNameOf(parent.callee) !== "call"))
  );
}

const presenceInProject = projectSearch({
  extent: "workspace",
  sign: /^(?=[^]*\bformatters\b)[^]*[dD]ebug/,
  isIn: addsFormatters,
});

const searchesByLetter = new Map(
  LETTERS.map((letter) => [
    letter,
    projectSearch({
      extent: "workspace",
      sign: new RegExp(String.raw`^(?=[^]*[dD]ebug)[^]*\bformatters(\.${letter}\b|\[["']${letter}["'])`),
      isIn: (source) => source.writesTo(letter).some(({ object }) => lastNameOf(object) === "formatters"),
    }),
  ]),
);

const lettersAddedHere = oncePerFile((analysis) =>
  LETTERS.filter((letter) =>
    analysis.source.writesTo(letter).some(({ object }) => isExport(originOf(analysis, object), debugFormatters)),
  ),
);

/** Adds those of the letters in the texts that the project registers with `debug`. */
export function withCustomConversions(analysis: Analysis, formatter: Formatter, texts: readonly string[]): Formatter {
  const { dialect } = formatter;
  const written = new Set(texts.flatMap((text) => text.match(/(?<=%)[a-zA-Z]/g) ?? []));
  const added = [...written].filter(
    (letter) =>
      lettersAddedHere(analysis).includes(letter) ||
      (!(letter in dialect.conversions) && searchesByLetter.get(letter)?.(analysis) === "present"),
  );
  if (added.length === 0) return formatter;
  const conversions = { ...dialect.conversions, ...forLetters(added.join(""), CUSTOM_LETTER) };
  return { ...formatter, dialect: { ...dialect, conversions } };
}

/** Whether `%` and a letter that no file is seen to register may be a formatter all the same. */
export function mayBeCustomConversion(analysis: Analysis, { dialect }: Formatter, text: string): boolean {
  // Whoever writes %u means C's.
  return dialect.name === debug.name && /^%[a-tv-zA-Z]$/.test(text) && presenceInProject(analysis) !== "absent";
}
