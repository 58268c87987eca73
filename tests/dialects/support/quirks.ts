import type { Quirk } from "./library.js";

export const debug: readonly Quirk[] = [
  {
    name: "formats twice",
    reason: "debug turns %% into % before util.format reads the text, so %%s takes an argument.",
    applies: ([format, ...args], { escapes }) =>
      escapes.some(({ end }) => args.length === 0 || /[%sdifjoOc]/.test(format.charAt(end))),
  },
  {
    name: "unknown letter before %o",
    reason: "debug counts every %letter when it picks the argument for %o and %O, and util.format does not.",
    applies: ([format]) => /%(?![sdifjoOc])[a-zA-Z].*%[oO]/.test(format),
  },
  {
    name: "%o with no argument",
    reason: 'debug prints "undefined" for %o and %O, and leaves the other conversions as they stand.',
    applies: (call, { directives }) =>
      directives.some(({ conversion, argument = 0 }) => /o/i.test(conversion) && argument >= call.length - 1),
  },
];

export const winston: readonly Quirk[] = [
  {
    name: "%% with only metadata",
    reason: "splat() takes every argument for metadata, and util.format leaves a lone %% doubled.",
    applies: (_, { directives, escapes }) => directives.length === 0 && escapes.length > 0,
  },
];

export const printj: readonly Quirk[] = [
  {
    name: "repeated or split parts",
    reason: "printj reads a directive a character at a time, so it also takes nonsense such as %5-0d, %..d and %$d.",
    applies: ([format], { errors, directives }) =>
      errors.some(({ start }) => /^%[-+ #'.*$\dhlLjztqZwI]{2}|^%\$/.test(format.slice(start))) ||
      directives.some(({ text }) => /[1-9.*][^\d.*]+\d|\*\d+[^\d$]|\..*\$.*\$|\.[^*]*\$|\..*[^.]\*/.test(text)),
  },
  {
    name: "%m with a *",
    reason: "A %m that takes no argument takes none for its * either.",
    applies: (_, { directives }) =>
      directives.some(({ argument, starArguments }) => argument === undefined && starArguments.length > 0),
  },
];

export const printf: readonly Quirk[] = [
  {
    name: "named percent sign",
    reason: "%(name)% prints a percent sign, yet makes the whole format a named one.",
    applies: (_, { escapes }) => escapes.some(({ text }) => text.includes("(")),
  },
  {
    name: "%.0g",
    reason: "It throws for most numbers, but not for those near zero.",
    applies: (_, { directives }) =>
      directives.some(({ conversion, precision }) => /g/i.test(conversion) && /^\.0*$/.test(precision)),
  },
];

export const extsprintf: readonly Quirk[] = [
  {
    name: "refusal after a stray %",
    reason: "A stray % makes the library lose its place, so it may skip the directive that it would throw on.",
    applies: (_, { errors }) =>
      ["garbles", "throws"].every((effect) => errors.some((error) => error.effect === effect)),
  },
];

const variableWithoutObject: Quirk = {
  name: "$name with no object",
  reason: "$name is read only from a row that is an object, which the parser cannot see; otherwise it is text.",
  applies: (_, { directives }) => directives.some(({ keys }) => keys),
};

const vitestIndex: Quirk = {
  name: "$ and an index",
  reason: "Vitest reads $0 as an element of the row. It takes no argument from the conversions.",
  applies: ([format]) => /(?<!%)\$(\d|%[#$])/.test(format),
};

export const fastPrintf: readonly Quirk[] = [
  {
    name: "refused conversion with no argument",
    reason: "%g, %h and %5% throw only once they have an argument; until then they are printed as they stand.",
    applies: (call, { directives }) =>
      directives.some(
        ({ conversion, argument = 0 }) => /[gh%]/.test(conversion) && !(argument >= 0 && call[argument + 1]),
      ),
  },
];

export const vitest: readonly Quirk[] = [
  variableWithoutObject,
  {
    name: "%% takes a value",
    reason: 'Vitest 4 hands a value of the row to %% as well, and prints "% value".',
    applies: (_, { escapes }) => escapes.length > 0,
  },
  vitestIndex,
];

export const jest: readonly Quirk[] = [
  variableWithoutObject,
  {
    name: "repeated %# or %$",
    reason: "Jest replaces only the first of each, and spends a value on a second %#.",
    applies: ([format]) => /%([#$]).*%\1/.test(format),
  },
  {
    name: "%c before a conversion",
    reason: "Jest does not know %c, but util.format, to which it hands the title, does.",
    applies: ([format]) => /%c.*%[sdifoO]/.test(format),
  },
];

export const denoStd: readonly Quirk[] = [
  {
    name: "run-on width or precision",
    reason: "Digits and stars that touch, as in %.*7d, all go to one part, where the parser reads two or an error.",
    applies: ([format]) => /\*[\d*]|\d\*/.test(format),
  },
  {
    name: "unclosed [",
    reason: "It swallows the format up to the next ], and says nothing if there is none.",
    applies: ([format]) => /\[(?!\d+\])/.test(format),
  },
  {
    name: "%#d after a fault",
    reason: "It throws only once it has an argument, which a bad verb before it may have used up.",
    applies: (call, { errors, argumentCount }) =>
      errors.some(({ kind }) => kind === "combination") && (errors.length > 1 || call.length <= argumentCount),
  },
];

export const pino5: readonly Quirk[] = [
  {
    name: "%% before a conversion",
    reason: "It uses up an argument.",
    applies: (_, { escapes, directives }) => escapes.some(({ start }) => start < (directives.at(-1)?.start ?? 0)),
  },
  {
    name: "% straight after %d",
    reason: "It skips the character after a %d.",
    applies: ([format]) => format.includes("%d%"),
  },
];

export const outvariant: readonly Quirk[] = [
  {
    name: "%% before a conversion",
    reason: "Any % before a conversion escapes it, even the second of a pair.",
    applies: ([format]) => /%%%[sdijo]/.test(format),
  },
];

export const olderVitest: readonly Quirk[] = [
  variableWithoutObject,
  vitestIndex,
  {
    name: "$ before a conversion",
    reason: "It looks for $name after it has filled the conversions in.",
    applies: ([format]) => format.includes("$%"),
  },
];

export const bun: readonly Quirk[] = [variableWithoutObject];

export const gjs: readonly Quirk[] = [
  {
    name: "parts with no letter",
    reason: "It throws on %1 at the end of a format, and on a percent sign with a precision or a position.",
    applies: ([format], { escapes }) =>
      /%[\d$.I]+$/.test(format) ||
      escapes.some(({ text }) => /[.$I]/.test(text)) ||
      (format.includes("$") && escapes.length > 0),
  },
];
