import type { Directive } from "./parsed-format.js";

const STAR_TOKEN = "%*";

/** A directive reduced to what decides the type of its argument. */
function tokenOf(directive: Directive): string {
  if (directive.conversion === "$") return directive.text;
  return `%${directive.name}${directive.length}${directive.conversion}`;
}

/** The token for each argument that is used, keyed by its index or its name. The first use decides. */
export function slotsOf(directives: readonly Directive[]): Map<number | string, string> {
  const slots = new Map<number | string, string>();
  for (const directive of directives) {
    for (const index of directive.starArguments) if (!slots.has(index)) slots.set(index, STAR_TOKEN);
    const key = directive.keys?.join(".") ?? directive.argument;
    if (key !== undefined && !slots.has(key)) slots.set(key, tokenOf(directive));
  }
  return slots;
}

export function skeletonOf(directives: readonly Directive[]): string {
  const order = (key: number | string): number => (typeof key === "number" ? key : 0);
  return [...slotsOf(directives)]
    .sort(([left], [right]) => order(left) - order(right))
    .map(([, token]) => token)
    .join("");
}
