import { describe, expect, it } from "vitest";
import { parseFormat, type DialectName } from "../../src/parse-format.js";

/** Titles are built here, since a runner's own tables would read the `%` in them. */
function cases<Expected>(
  rows: readonly (readonly [DialectName, string, Expected])[],
  read: (parsed: ReturnType<typeof parseFormat>) => unknown,
): void {
  for (const [dialect, text, expected] of rows) {
    it(`${dialect}: ${JSON.stringify(text)}`, () => {
      expect(read(parseFormat(text, dialect))).toEqual(expected);
    });
  }
}

describe("skeleton", () => {
  cases(
    [
      ["c", "that's a %s %s, aged %u!", "%s%s%u"],
      ["c", "", ""],
      ["c", "100%% of %%s", ""],
      ["c", "%-08.3f %+5lld %zu", "%f%lld%zu"],
      ["c", "%*.*f", "%*%*%f"],
      ["c", "%2$s %1$d %2$s", "%d%s"],
      ["c", "%m %s", "%s"],
      ["node", "%c%s %.2f %o", "%c%s%o"],
      ["printf", "%*d", "%d%*"],
      ["sprintf-js", "%(user.name)s %(ids[0])05d", "%(user.name)s%(ids[0])d"],
      ["deno-std", "%[2]s %[1]d", "%d%s"],
      ["extsprintf", "%jd", "%j"],
      ["pg-format", "select %I from t where a like 'a%' and b = %L", "%I%L"],
      ["each", "%# $user.name", "$user.name"],
    ],
    ({ skeleton }) => skeleton,
  );
});

describe("the argument of each directive", () => {
  cases(
    [
      ["sprintf-js", "%2$s %s %s", [1, 0, 1]],
      ["pg-format", "%2$s %s %s", [1, 2, 3]],
      ["wordpress", "%3$s %s %s", [2, 1, 2]],
      ["printj", "%-2$d %m %#m", [1, undefined, 0]],
      ["fast-printf", "\\%s %12$s", [1]],
      ["pino", "50% of %s", [1]],
      ["node", "50% of %s", [0]],
    ],
    ({ directives }) => directives.map(({ argument }) => argument),
  );
});

describe("errors", () => {
  cases(
    [
      ["c", "100%", [["%", "dangling", "undefined-behaviour"]]],
      ["c", "%lk", [["%lk", "conversion", "undefined-behaviour"]]],
      ["c", "%1$s %s", [["%s", "mixed", "undefined-behaviour"]]],
      ["c", "%1$s %3$s", [["%3$s", "gap", "undefined-behaviour"]]],
      ["node", "%.2f s", [["%.2f", "precision", "printed"]]],
      ["node", "%5d rows", [["%5d", "width", "printed"]]],
      ["node", "%-5s", [["%-5s", "flags", "printed"]]],
      ["node", "%ld", [["%ld", "length", "printed"]]],
      ["node", "%1$s", [["%1$s", "position", "printed"]]],
      ["node", "%(name)s", [["%(name)s", "name", "printed"]]],
      ["node", "aged %u", [["%u", "conversion", "printed"]]],
      ["pino", "50%! %s", [["%", "dangling", "uses-argument"]]],
      ["sprintf-js", "%*d", [["%*d", "width", "throws"]]],
      ["sprintf-js", "%(name)q", [["%(name)q", "conversion", "throws"]]],
      ["sprintf-js", "%(name)ld", [["%(name)ld", "length", "throws"]]],
      ["sprintf-js", "%(name)s %s", [["%s", "mixed", "throws"]]],
      ["sprintf-js", "%.0g", [["%.0g", "combination", "throws"]]],
      ["printf", "%(name)*d", [["%(name)*d", "combination", "throws"]]],
      ["fast-printf", "%5%", [["%5%", "conversion", "throws"]]],
      ["extsprintf", "100% x", [["% x", "flags", "throws"]]],
      ["extsprintf", "50%! %s", [["%", "dangling", "garbles"]]],
      ["pg-format", "%0$s", [["%0$s", "position", "throws"]]],
      ["deno-std", "%#d", [["%#d", "combination", "throws"]]],
    ],
    ({ errors }) => errors.map(({ text, kind, effect }) => [text, kind, effect]),
  );
});

describe("a % in prose or a URL is a stray, not an error", () => {
  cases(
    [
      ["node", "100%", 1],
      ["node", "50% done, 3%x", 2],
      ["node", "GET /a%20b%2F", 2],
      ["node", "%USERPROFILE%", 2],
      ["pino", "%s is 50% done", 1],
      ["pg-format", "like '%a%'", 2],
      ["printj", "100%", 1],
    ],
    ({ errors, strays }) => (errors.length > 0 ? errors : strays.length),
  );
});

describe("offsets", () => {
  it("count UTF-16 units, and end after the letter", () => {
    expect(parseFormat("🐶 %% %-*.2lf %y", "c")).toMatchObject({
      escapes: [{ start: 3, end: 5, text: "%%" }],
      directives: [
        { start: 6, end: 13, flags: "-", width: "*", precision: ".2", length: "l", argument: 1, starArguments: [0] },
      ],
      errors: [{ start: 14, end: 16, reason: 'has the unknown letter "y"' }],
      argumentCount: 2,
    });
  });

  it("order a title's variables among its conversions", () => {
    expect(parseFormat("$a.b %s", "each").directives).toMatchObject([{ start: 0, keys: ["a", "b"] }, { start: 5 }]);
  });
});

describe("a wrong call", () => {
  it("names the dialects", () => {
    expect(() => parseFormat("%s", "go" as DialectName)).toThrow(/"go" is not a dialect.*sprintf-js/);
  });

  it("names the type that is not a string", () => {
    expect(() => parseFormat(5 as never, "c")).toThrow("must be a string, not number");
  });
});
