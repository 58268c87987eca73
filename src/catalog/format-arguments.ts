import { scan } from "../format-parser/parse.js";
import type { Directive, Span } from "../format-parser/parsed-format.js";
import { STAR_TYPE, type GettextGrammar } from "./gettext-formats.js";

/** One reading of an argument, by a conversion or by its `*`. */
export interface ArgumentUse {
  /** Counted from 1. */
  readonly position: number;
  readonly type: string;
  /** How a skeleton spells it, without the `%`. */
  readonly token: string;
  readonly directive: Directive;
}

export interface FormatArguments {
  /** The first use of each argument, keyed by its position, in the order written. */
  readonly uses: ReadonlyMap<number, ArgumentUse>;
  /** Why gettext takes the text for no format at all. */
  readonly error: (Span & { readonly reason: string }) | undefined;
}

export function formatArguments(text: string, grammar: GettextGrammar): FormatArguments {
  const { directives, errors } = scan(text, grammar);
  let error: FormatArguments["error"] = errors.find(({ kind }) => kind !== "gap");
  const uses = new Map<number, ArgumentUse>();
  for (const use of directives.flatMap((directive) => usesBy(directive, grammar))) {
    const first = uses.get(use.position);
    if (!first) uses.set(use.position, use);
    else if (first.type !== use.type) {
      const reason = `reads argument ${String(use.position)}, which "${first.directive.text}" reads as another type`;
      error ??= { ...use.directive, reason };
    }
  }
  // A conversion that could not be read leaves a gap too, so a gap is the last explanation to offer.
  if (!grammar.allowsGaps) error ??= errors[0];
  return { uses, error };
}

function usesBy(directive: Directive, grammar: GettextGrammar): ArgumentUse[] {
  const { argument, starArguments, conversion, length, text } = directive;
  const stars = starArguments.map((index) => ({ position: index + 1, type: STAR_TYPE, token: "*", directive }));
  const type = grammar.conversions[conversion]?.type(directive);
  if (argument === undefined || type === undefined) return stars;
  return [
    ...stars,
    { position: argument + 1, type, token: length + text.slice(text.lastIndexOf(conversion)), directive },
  ];
}

/** Shows a position only after a gap, where the order alone does not tell it. */
export function skeletonOf({ uses }: FormatArguments): string {
  return [...uses.values()]
    .filter(({ position }) => position > 0)
    .sort((left, right) => left.position - right.position)
    .map(({ position, token }, index) => (position === index + 1 ? `%${token}` : `%${String(position)}$${token}`))
    .join("");
}
