import type { Grammar } from "./grammar.js";
import { matchAt } from "./read-directive.js";

/**
 * The letter for each argument, if the format has nothing but `%%` and either plain `%s` or numbered `%1$s`
 * conversions, one for each argument. Most formats are like that, and this reads them without building anything.
 */
export function simpleLetters(text: string, grammar: Grammar): string[] | undefined {
  if (grammar.backslashEscapesPercent ?? grammar.variables ?? grammar.problemWith) return undefined;
  const letters: string[] = [];
  let [plain, numbered] = [0, 0];
  for (let at = text.indexOf("%"); at !== -1; at = text.indexOf("%", at + 2)) {
    if (text[at + 1] === "%") continue;
    const isNumbered =
      text[at + 2] === "$" &&
      grammar.parts?.position !== undefined &&
      matchAt(grammar.parts.position, text, at + 1) !== "";
    const index = isNumbered ? Number(text[at + 1]) - 1 : plain++;
    const letter = text.charAt(at + (isNumbered ? 3 : 1));
    const conversion = grammar.conversions[letter];
    if (!conversion || conversion.takesArgument !== undefined || grammar.refuses?.conversion?.test(letter)) {
      return undefined;
    }
    if (index < 0 || letters[index]) return undefined;
    if (isNumbered) numbered++;
    letters[index] = letter;
  }
  return (plain === 0 || numbered === 0) && letters.length === plain + numbered ? letters : undefined;
}
