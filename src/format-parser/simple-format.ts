import type { Grammar } from "./grammar.js";
import { matchAt } from "./read-directive.js";

/**
 * The letter for each argument, if the format has nothing but `%%` and either plain `%s` conversions or `%1$s`
 * ones numbered in order. Most formats are like that, and this reads them without building anything.
 */
export function simpleLetters(text: string, grammar: Grammar): string | undefined {
  if (grammar.backslashEscapesPercent ?? grammar.variables ?? grammar.problemWith) return undefined;
  const position = grammar.parts?.position;
  let letters = "";
  let isNumbered: boolean | undefined;
  for (let at = text.indexOf("%"); at !== -1; at = text.indexOf("%", at + 2)) {
    if (text[at + 1] === "%") continue;
    const hasNumber = text[at + 2] === "$" && position !== undefined && matchAt(position, text, at + 1) !== "";
    isNumbered ??= hasNumber;
    if (hasNumber !== isNumbered || (hasNumber && Number(text[at + 1]) !== letters.length + 1)) return undefined;
    const letter = text.charAt(at + (hasNumber ? 3 : 1));
    const conversion = grammar.conversions[letter];
    if (!conversion || conversion.takesArgument !== undefined || grammar.refuses?.conversion?.test(letter)) {
      return undefined;
    }
    letters += letter;
  }
  return letters;
}
