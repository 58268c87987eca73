// After a repair the call has no report left, does not throw, and prints every argument.
import fc from "fast-check";
import pino from "pino";
import printj from "printj";
import { describe, expect, it } from "vitest";
import { LIBRARIES } from "../dialects/support/libraries.js";
import { runAll, type Call, type Library } from "../dialects/support/library.js";
import { applyFix, lint } from "../support/lint.js";
import { callOf, draw, hasQuirk, isValid, lintLines, sourceOf } from "./support.js";

/** Names whose type the lint cannot see, with source text for their values. */
const UNTYPED = {
  fileName: '"quill"',
  rowCount: "171",
  options: '{ key: "quill" }',
  thing: '{ key: "quill" }',
  reason: 'new Error("quill")',
};

const bound = (source: string) => `((${Object.keys(UNTYPED).join()}) => (${source}))(${Object.values(UNTYPED).join()})`;
const runnable = ([format, ...args]: Call): Call => [format, ...args.map(bound)];
const evaluate = (source: string) => new Function(`return ${bound(source)}`)();

const NUMBERS = ["171", "171n", "() => 171"];
const WORDS = [
  '"quill"',
  "`${3} quills`",
  '{ key: "quill" }',
  '[{ key: "quill" }]',
  '["quill", "ink"]',
  'new Error("quill")',
];
/** The word; 171 in any base; or the length of the list. */
const SHOWS_VALUE = /quill|171|1\.71|\bab\b|0xab|253|10101011|«2»/i;
const GARBAGE = /NaN|\[object|undefined|%[\w(!]/i;

interface Case {
  readonly call: Call;
  /** Set where the author has spelled out the layout, as C's printf reads it. */
  readonly isExact?: boolean;
}

const LAYOUTS: readonly Call[] = [
  ...["%5d", "%-6d", "%05d", "%x", "%04X", "%lu", "%lld", "%5ld", "%i"].flatMap((each): Call[] => [
    [each, "171"],
    [each, "rowCount"],
  ]),
  ...["%.2f", "%9.1f", "%.0f", "%09.3f"].flatMap((each): Call[] => [
    [each, "171.375"],
    [each, '"171.375"'],
  ]),
  ...["%8s", "%-8s", "%.3s"].flatMap((each): Call[] => [
    [each, '"quill"'],
    [each, "fileName"],
  ]),
  ["%*d", "6", "171"],
  ["%.*f", "1", "171.375"],
  ["%o", "171"],
];

function casesFor(library: Library): Case[] {
  const own = ["%s", "%d", "%i", "%f", "%x"].filter((each) => isValid(library, each));
  const pick = (values: readonly string[]) => fc.constantFrom(...values);
  const faulty = fc.oneof(
    fc.constantFrom(...LAYOUTS).map(([each, ...args]): Case => ({ call: [`«${each}»`, ...args], isExact: true })),
    fc
      .tuple(pick([...own, "%y", "%S"]), pick([...NUMBERS, ...WORDS]))
      .map(([each, value]): Case => ({ call: [`«${each}»`, value] })),
    pick([...NUMBERS.slice(0, 2), ...WORDS, ...Object.keys(UNTYPED)]).map((value): Case => ({
      call: ["saved", value],
    })),
    pick(["50% of «%s»", "«%s» is 5%", "100% done, «%s»", "1% or 2% «%s»"]).map((format): Case => ({
      call: [format, '"quill"'],
    })),
  );
  const inSentence = fc.tuple(faulty, fc.nat(2)).map(
    ([
      {
        call: [format, ...args],
        isExact,
      },
      lead,
    ]): Case => ({
      call: ["%s, ".repeat(lead) + format, ...Array<string>(lead).fill('"lead"'), ...args],
      isExact,
    }),
  );
  const swapped: Case = { call: ["«%2$s %1$s»", '"quill"', '"ink"'], isExact: true };
  // A test's title ends at the first line of a stack.
  const isPrintable = ({ call }: Case) => library.dialect.surplus !== "expected" || !call.at(-1)?.match(/Error|reason/);
  return [...draw(inSentence), swapped].filter(isPrintable);
}

describe.each(LIBRARIES)("$name", (library) => {
  it("prints what was meant after each repair", () => {
    const cases = casesFor(library);
    const repaired = lintLines(
      library,
      cases.map(({ call }) => sourceOf(call)),
    ).flatMap((reports, index) =>
      reports.flatMap(({ repairs }) =>
        repairs
          .filter(({ messageId }) => messageId !== "moveToFront")
          .map(({ line }) => ({ ...cases[index], line, after: runnable(callOf(line)) })),
      ),
    );
    const left = lintLines(
      library,
      repaired.map(({ line }) => line),
    );
    const print = runAll(
      library.run,
      repaired.map(({ after }) => after),
    );

    const harmful = repaired.flatMap(({ call, isExact, line, after }, index) => {
      const printed = print(after);
      const [format, ...args] = call;
      const meant = isExact && /«.*»/.exec(printj.vsprintf(format, args.map(evaluate)))![0];
      const showsAll =
        printed?.split("lead").length === args.filter((each) => each === '"lead"').length + 1 &&
        (meant ? printed.replace(/['"]/g, "").includes(meant) : SHOWS_VALUE.test(printed));
      const isRight = left[index].length === 0 && (hasQuirk(library, after) || (showsAll && !GARBAGE.test(printed)));
      return isRight
        ? []
        : `${sourceOf(call)} becomes ${line} and gives ${JSON.stringify(printed)?.slice(0, 80)} ${left[index][0]?.message ?? ""}`;
    });
    expect(harmful).toEqual([]);
    expect(repaired.length).toBeGreaterThan(5);
  });
});

describe.each(LIBRARIES.filter(({ dialect }) => dialect.strayIsFatal && !dialect.loneFormat))("$name", (library) => {
  it("prints run-time text as it is, once it is moved out of the format", () => {
    const text = "/a%20s is 5% of %d%";
    const lines = ['"no " + path', "`no ${path}`", '"no " + path + " 1%%"'].map(
      (format) => `(path) => print(${format});`,
    );
    const repaired = lintLines(library, lines).flatMap((reports) =>
      reports.flatMap(({ repairs }) => repairs.map(({ line }) => line)),
    );
    const calls = repaired.map((line): Call => {
      const [format, ...args] = callOf(line.replace("(path) => ", ""));
      return [format, ...args.map((argument) => `((path) => ${argument})(${JSON.stringify(text)})`)];
    });
    expect(library.run(calls)).toEqual([`no ${text}`, `no ${text}`, `no ${text} 1%`]);
    expect(lintLines(library, repaired).flat()).toEqual([]);
  });
});

it("gives an Error the text that its format asks for", () => {
  const plain = [...WORDS, "options", "reason", "fileName"].map((value): Call => ["%s", value]);
  const calls = [...LAYOUTS.filter(([format]) => !format.includes("*")), ...plain];
  const code = calls.map(([format, value]) => `new Error("«${format}»", ${value})`).join("\n");
  const reports = lint(code);
  expect(reports).toHaveLength(calls.length);
  for (const { line, suggestions } of reports) {
    const [format, value] = calls[line - 1];
    const { message } = evaluate(applyFix(code, suggestions![0].fix).split("\n")[line - 1]);
    if (format === "%s") expect(message).toContain("quill");
    else expect(message).toBe(printj.sprintf(`«${format}»`, evaluate(value)));
  }
});

describe("pino", () => {
  const HEAD = 'import pino from "pino"; const log = pino();\n';
  const SCOPE = {
    ...evaluate(`({ ${Object.keys(UNTYPED).join()} })`),
    e: "quill",
    failure: new Error("quill"),
    value: new Error("quill"),
    msg: "quill",
    level: "quill",
    job: { data: { key: "quill" }, time: "quill" },
  };
  const VALUES = [
    ...Object.keys(SCOPE).filter((name) => name !== "rowCount"),
    "job.data",
    "job.time",
    "{ failure }",
    "{ msg }",
    "{ fileName, reason }",
    ...WORDS,
  ];
  const MESSAGES = [
    '"stopped"',
    "`stopped ${rowCount}`",
    '"stopped " + rowCount',
    '{ step: 1 }, "stopped"',
    '{ err: 1 }, "stopped"',
  ];

  it("logs the message and the value, and each key once, after each repair", () => {
    const calls = MESSAGES.flatMap((message) => VALUES.map((value) => `log.error(${message}, ${value});`));
    const code = HEAD + calls.join("\n");
    const repaired = lint(code).flatMap(({ line, suggestions = [] }) =>
      suggestions.map(({ fix }) => applyFix(code, fix).split("\n")[line - 1]),
    );
    expect(repaired.length).toBeGreaterThan(calls.length / 2);
    expect(lint(HEAD + repaired.join("\n"))).toEqual([]);

    const harmful = repaired.flatMap((call) => {
      let entry = "";
      const log = pino({}, { write: (line) => (entry = line) });
      new Function("log", ...Object.keys(SCOPE), call)(log, ...Object.values(SCOPE));
      // Of a key that is there twice, the last counts.
      const { msg, level, time } = JSON.parse(entry);
      const keepsOwn = msg.startsWith("stopped") && level === 50 && typeof time === "number";
      return keepsOwn && entry.includes("quill") && !/\{\}|\[object/.test(entry) ? [] : `${call} ${entry}`;
    });
    expect(harmful).toEqual([]);
  });
});
