import type { Analysis } from "../../analysis/analysis.js";
import { invocationOf } from "../../analysis/calls/invocation.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { isConstant, textsOf } from "../../analysis/text/texts-of.js";
import { isCall, type CallNode, type Node } from "../../syntax/ast.js";

import { translatedBy } from "../../analysis/calls/translation.js";
import type { Dialect } from "../../dialects/dialect.js";

import type { Directive } from "../../format-parser/parsed-format.js";
import { slotsOf } from "../../format-parser/skeleton.js";
import { branchOf, type Branch } from "../branch.js";
import type { FormatCall } from "../format-call.js";

/** A translatable text: the only one of its call, or its singular or plural. */
export interface Form extends Branch {
  readonly node: Node;
}

/** The texts of a translation call, if all are constant. `dialect` is that of the format call around it. */
export function formsOf(analysis: Analysis, call: CallNode, dialect?: Dialect): readonly Form[] {
  const translation = translatedBy(invocationOf(analysis, call));
  const forms = translation?.forms.map((node) => {
    const [text, other] = textsOf(analysis, node).branches;
    return text && !other && isConstant(text)
      ? Object.assign(branchOf(text, dialect ?? translation.dialect), { node })
      : undefined;
  });
  return forms?.every((form) => form !== undefined) ? forms : [];
}

const NUMERIC = /[diufFeEgGxX]$/;

function isSameType(left: string | undefined, right: string | undefined): boolean {
  return left?.replace(/i$/, "d") === right?.replace(/i$/, "d");
}

/** Where the singular and the plural disagree. The singular may leave out the number: `One file`, `%d files`. */
export function mismatchOf<Text extends Branch>([singular, plural]: readonly Text[]):
  { form: Text; directive: Directive | undefined } | undefined {
  if (!singular || !plural) return undefined;
  const [ones, manys] = [slotsOf(singular.directives), slotsOf(plural.directives)];
  const directiveFor = (form: Text, key: number | string): Directive | undefined =>
    form.directives.find((directive) => (directive.keys?.join(".") ?? directive.argument) === key);

  for (const [key, token] of ones) {
    if (!manys.has(key)) return { form: singular, directive: directiveFor(singular, key) };
    if (!isSameType(token, manys.get(key))) return { form: plural, directive: directiveFor(plural, key) };
  }
  const [dropped, alsoDropped] = [...manys].filter(([key]) => !ones.has(key));
  if (!dropped) return undefined;
  // A number is often formatted first, and then printed with %s.
  const hasNumber = [...ones.values()].some((token) => NUMERIC.test(token));
  const isChosen = ones.size === 0 || singular.directives.every(({ position, name }) => position || name);
  const isTheNumber = NUMERIC.test(dropped[1]) || (isChosen && !hasNumber);
  return isTheNumber && !alsoDropped
    ? undefined
    : { form: plural, directive: directiveFor(plural, (isTheNumber && alsoDropped ? alsoDropped : dropped)[0]) };
}

export function hasInconsistentForms({ analysis, format, branches }: FormatCall): boolean {
  if (branches.length !== 2) return false;
  const definition = definitionOf(analysis, format);
  return (
    isCall(definition) &&
    translatedBy(invocationOf(analysis, definition)) !== undefined &&
    mismatchOf(branches) !== undefined
  );
}
