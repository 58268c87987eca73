import { PART_NAMES } from "./diagnose.js";
import type { Effect, Grammar } from "./grammar.js";
import type { Directive, FormatError } from "./parsed-format.js";
import { slotsOf } from "./skeleton.js";

/** Finds what is wrong with directives that the grammar could read. */
export function checkDirectives(directives: readonly Directive[], grammar: Grammar): FormatError[] {
  const errors: FormatError[] = [];
  for (const directive of directives) {
    const error = checkOne(directive, grammar);
    if (error) errors.push(error);
  }
  const across = mixedNames(directives, grammar) ?? brokenPositions(directives, grammar);
  if (across && !errors.some((error) => error.start === across.start)) errors.push(across);
  return errors;
}

function errorAt(directive: Directive, kind: FormatError["kind"], effect: Effect, reason: string): FormatError {
  return { start: directive.start, end: directive.end, text: directive.text, kind, effect, reason };
}

function checkOne(directive: Directive, grammar: Grammar): FormatError | undefined {
  for (const key in grammar.refuses) {
    const part = key as keyof typeof PART_NAMES;
    const refused = grammar.refuses[part]?.exec(directive[part])?.[0];
    if (refused) return errorAt(directive, part, "throws", `has the unsupported ${PART_NAMES[part]} "${refused}"`);
  }
  if (directive.argument === -1 || directive.starArguments.includes(-1)) {
    const effect = grammar.positionZero ?? "garbles";
    return errorAt(directive, "position", effect, "asks for argument 0, but positions start at 1");
  }
  const problem = grammar.problemWith?.(directive);
  return problem ? errorAt(directive, "combination", grammar.badCombination ?? grammar.unknown, problem) : undefined;
}

function mixedNames(directives: readonly Directive[], grammar: Grammar): FormatError | undefined {
  if (!grammar.parts?.name || grammar.mixesNames) return undefined;
  const odd = directives.find((directive) => !directive.name !== !directives[0]?.name);
  return odd && errorAt(odd, "mixed", "throws", "mixes named and unnamed placeholders");
}

function brokenPositions(directives: readonly Directive[], grammar: Grammar): FormatError | undefined {
  if (grammar.afterPosition !== "exclusive") return undefined;
  const taking = directives.filter((directive) => directive.argument !== undefined);
  const numbered = Boolean(taking[0]?.position);
  const odd = taking.find(({ position, width, precision }) =>
    [position, ...[width, precision].filter((part) => part.includes("*"))].some(
      (part) => part.includes("$") !== numbered,
    ),
  );
  if (odd) return errorAt(odd, "mixed", grammar.unknown, "mixes numbered and unnumbered arguments");
  if (grammar.allowsGaps) return undefined;

  const slots = slotsOf(directives);
  let gap = 0;
  while (slots.has(gap)) gap++;
  const beyond = taking.find(({ argument = 0, starArguments }) => Math.max(argument, ...starArguments) > gap);
  return beyond && errorAt(beyond, "gap", grammar.unknown, `skips argument ${String(gap + 1)}, which nothing uses`);
}
