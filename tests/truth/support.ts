import fc from "fast-check";
import ts from "typescript";
import { vi } from "vitest";
import { DIALECTS } from "../../src/dialects/registry.js";
import { parse } from "../../src/format-parser/parse.js";
import type { Call, Library } from "../dialects/support/library.js";
import { applyFix, lint } from "../support/lint.js";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const DRAWS = Number(process.env.FUZZ_DRAWS ?? 150);

export function draw<Value>(arbitrary: fc.Arbitrary<Value>) {
  const drawn = fc.sample(arbitrary, { seed: SEED, numRuns: DRAWS, unbiased: true });
  return [...new Map(drawn.map((value) => [JSON.stringify(value), value])).values()];
}

export const sourceOf = ([format, ...args]: Call) => `print(${[JSON.stringify(format), ...args].join(", ")});`;

export function callOf(source: string): Call {
  const [statement] = ts.createSourceFile("call.js", source, ts.ScriptTarget.Latest, true).statements;
  const [format, ...args] = ((statement as ts.ExpressionStatement).expression as ts.CallExpression).arguments;
  return [new Function(`return ${format.getText()}`)(), ...args.map((argument) => argument.getText())];
}

export function hasQuirk({ dialect, quirks = [] }: Library, call: Call) {
  return quirks.some((quirk) => quirk.applies(call, parse(call[0], dialect)));
}

export function isValid({ dialect }: Library, placeholder: string) {
  const { directives, errors } = parse(placeholder, dialect);
  return errors.length === 0 && directives[0]?.text === placeholder && directives[0].argument !== undefined;
}

/** The reports on each line, and the line after each of their repairs, when `print` speaks the library's dialect. */
export function lintLines({ dialect }: Library, lines: readonly string[], strict = false) {
  // Settings have no name for the dialect of an old version.
  const lookUp = vi.spyOn(DIALECTS, "get").mockReturnValue(dialect);
  const code = lines.join("\n");
  const reports = lint(code, { strict, settings: { functions: [{ name: "print", dialect: dialect.name }] } });
  lookUp.mockRestore();
  return lines.map((_, index) =>
    reports
      .filter(({ line }) => line === index + 1)
      .map(({ messageId, message, fix, suggestions = [] }) => ({
        messageId,
        message,
        repairs: [...(fix ? [{ messageId: "fix", fix }] : []), ...suggestions].map((repair) => ({
          messageId: repair.messageId,
          line: applyFix(code, repair.fix).split("\n")[index],
        })),
      })),
  );
}
