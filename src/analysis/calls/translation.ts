import type { Dialect } from "../../dialects/dialect.js";
import { TRANSLATORS, type Translator } from "../../dialects/translators.js";
import { AST, type Node } from "../../syntax/ast.js";
import { isExport, type Origin } from "../origins/origin.js";
import type { Invocation } from "./invocation.js";

export interface Translation {
  /** The text, or its singular and its plural. */
  readonly forms: readonly Node[];
  readonly dialect: Dialect;
}

function translatorOf(origin: Origin): Translator | undefined {
  return origin.kind === "external" ? TRANSLATORS.find((candidate) => isExport(origin, candidate)) : undefined;
}

export function translatedBy({ origin, written }: Invocation): Translation | undefined {
  const translator = translatorOf(origin);
  if (!translator || written.some(({ type }) => type === AST.SpreadElement)) return undefined;
  const forms = translator.forms.flatMap((index) => written[index] ?? []);
  return forms.length === translator.forms.length ? { forms, dialect: translator.dialect } : undefined;
}
