import type { Conversion } from "./dialect.js";
import { COERCED, forKinds, NAN_BY_NUMBER, NAN_BY_PARSING, prints, THROWS, type Kind, type Outcomes } from "./kinds.js";

// The few ways in which libraries turn a value into text. Tables build their rows from these.

export const FIRST_ELEMENT = "reads only its first element";

export const ANYTHING: Conversion = {};

/** `String(value)`. */
export const STRINGIFIED = {
  wrong: { object: prints("[object Object]"), promise: prints("[object Promise]") },
  doubtful: { function: "prints its source", undefined: prints("undefined"), null: prints("null") },
} satisfies Conversion;

/** `JSON.stringify(value)`. */
export const AS_JSON = {
  wrong: { bigint: THROWS, ...forKinds(["function", "symbol"], prints("undefined")), promise: prints("{}") },
  doubtful: { error: "leaves out its message", undefined: prints("undefined") },
} satisfies Conversion;

function coerced(outcome: string): Outcomes {
  return outcome === THROWS ? forKinds(Object.keys(COERCED) as Kind[], "throws unless it reads as a number") : COERCED;
}

/** `Number(value)`, where `outcome` is what NaN leads to. */
export function viaNumber(outcome: string, more?: Conversion["wrong"]): Conversion {
  return { wrong: { ...forKinds(NAN_BY_NUMBER, outcome), symbol: THROWS, ...more }, doubtful: coerced(outcome) };
}

/** `parseInt(value)` or `parseFloat(value)`, where `outcome` is what NaN leads to. */
export function viaParsing(outcome: string, more?: Conversion["wrong"]): Conversion {
  const wrong = {
    ...forKinds(NAN_BY_PARSING, outcome),
    list: FIRST_ELEMENT,
    symbol: THROWS,
    ...more,
  };
  return { wrong, doubtful: coerced(outcome) };
}

export function truncating(conversion: Conversion): Conversion {
  return { ...conversion, doubtful: { ...conversion.doubtful, fraction: "drops the fraction" } };
}

/** The conversion with each outcome put through `change`. A kind for which it gives none is no longer a fault. */
export function withOutcomes(
  { wrong, doubtful, ...others }: Conversion,
  change: (outcome: string, kind: Kind) => string | undefined,
): Conversion {
  const changed = (outcomes: Outcomes = {}): Outcomes =>
    Object.fromEntries(
      Object.entries(outcomes)
        .map(([kind, outcome]) => [kind, change(outcome, kind as Kind)] as const)
        .filter(([, outcome]) => outcome !== undefined),
    );
  return { ...others, wrong: changed(wrong), doubtful: changed(doubtful) };
}

export function without(conversion: Conversion, kinds: readonly Kind[]): Conversion {
  return withOutcomes(conversion, (outcome, kind) => (kinds.includes(kind) ? undefined : outcome));
}
