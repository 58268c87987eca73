import { ANYTHING, STRINGIFIED, truncating, viaNumber, viaParsing } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { ARRAYS, forKinds, LEFT_AS_WRITTEN, prints, STRINGS, THROWS } from "./kinds.js";

const AS_IT_IS = "prints it as it is";
const TEXT = { ...STRINGIFIED, wrong: { ...STRINGIFIED.wrong, undefined: LEFT_AS_WRITTEN } };

export const fastPrintf: Dialect = {
  name: "fast-printf",
  // The library's width is greedy, so it leaves only the last digit to a position.
  parts: { flags: /-\+|[-+]|0(?!\$)/y, width: /\d+(?!\$)/y, position: /\d\$/y, precision: /\.\d+/y },
  afterPosition: "unmoved",
  backslashEscapesPercent: true,
  conversions: {
    s: TEXT,
    c: { ...TEXT, wrong: { ...TEXT.wrong, symbol: THROWS } },
    ...forLetters("di", truncating(viaNumber(prints("NaN"), { undefined: LEFT_AS_WRITTEN, bigint: THROWS }))),
    // With no precision it prints the value as %s does.
    f: {
      wrong: { ...STRINGIFIED.wrong, undefined: LEFT_AS_WRITTEN },
      withPrecision: viaNumber(prints("NaN"), { undefined: LEFT_AS_WRITTEN }),
      doubtful: {
        ...forKinds([...STRINGS.filter((kind) => kind !== "digits"), ...ARRAYS], AS_IT_IS),
        ...forKinds(["boolean", "null", "date", "error", "function"], AS_IT_IS),
      },
    },
    ...forLetters("eE", viaNumber("prints NaN", { undefined: LEFT_AS_WRITTEN })),
    ...forLetters("uxo", truncating(viaParsing(prints("0"), { undefined: LEFT_AS_WRITTEN, symbol: prints("0") }))),
    ...forLetters("SC", {
      wrong: { object: prints("[OBJECT OBJECT]"), promise: prints("[OBJECT PROMISE]"), undefined: LEFT_AS_WRITTEN },
    }),
    ...forLetters("bB", { wrong: { undefined: LEFT_AS_WRITTEN } }),
    ...forLetters("gh%", ANYTHING),
  },
  // Its pattern lets these through, and `%` after a flag or width, but nothing prints them.
  refuses: { conversion: /[gh%]/ },
  unknown: "printed",
  missing: LEFT_AS_WRITTEN,
  surplus: "dropped",
};
