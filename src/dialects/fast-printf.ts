import { ANYTHING, STRINGIFIED, truncating, viaNumber, viaParsing } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { COERCED, forKinds, LEFT_AS_WRITTEN, NAN_BY_NUMBER, prints, THROWS } from "./kinds.js";

const NO_NUMBER = "prints no number";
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
      wrong: { ...forKinds(["object", "promise"], NO_NUMBER), undefined: LEFT_AS_WRITTEN },
      doubtful: { ...COERCED, ...forKinds([...NAN_BY_NUMBER, "symbol"], NO_NUMBER) },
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
