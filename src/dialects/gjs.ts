import { STRINGIFIED, truncating, viaParsing } from "./conversions.js";
import { forLetters, type Dialect } from "./dialect.js";
import { prints } from "./kinds.js";

/** `"%s of %s".format(a, b)` in GNOME's JavaScript. */
export const gjs: Dialect = {
  name: "gjs",
  parts: { position: /[1-9]\d*\$/y, flags: /I+/y, width: /\d+/y, precision: /\.\d+/y },
  afterPosition: "exclusive",
  allowsGaps: true,
  percentTakesParts: true,
  conversions: {
    s: STRINGIFIED,
    ...forLetters("dx", truncating(viaParsing(prints("NaN")))),
    f: viaParsing(prints("NaN")),
  },
  problemWith: ({ conversion, precision, flags }) => {
    if (precision && conversion !== "f") return "has a precision, which only %f takes";
    return flags && conversion !== "d" ? 'has the flag "I", which only %d takes' : undefined;
  },
  unknown: "throws",
  unfinished: "printed",
  missing: prints("undefined"),
  missingIsUndefined: true,
  surplus: "dropped",
  strayIsFatal: true,
};

/** The starts of the modules, and the properties of the global `imports`, that show a file to run on GJS. */
export const GJS_MODULES: readonly string[] = ["gi://", "resource:///org/gnome/"];
export const GJS_IMPORTS: readonly string[] = ["gi", "ui", "misc", "format", "gettext"];
