import { describeUnknownDialect, DIALECTS } from "../../dialects/registry.js";
import { type FunctionNode, type Range } from "../../syntax/ast.js";
import { docCommentOf, type DocComment } from "../../syntax/doc-comments.js";
import type { Source } from "../../syntax/source.js";
import type { FormatMark, Marks } from "../types/type-info.js";

export interface DeclaredParameter {
  readonly name: string | undefined;
  readonly isRest: boolean;
  readonly isArray: boolean;
}

export interface DocTag {
  readonly name: "printf" | "cstring";
  readonly range: Range;
  readonly parameter: string | undefined;
  readonly dialect: string;
}

const TAG =
  /(?<=\*[ \t]*|@\w+ [^\n]{0,80}\s)@(printf|cstring)(?![\w-])(?:[ \t]+([^\s*@]+))?(?:[ \t]+([^\s*@-][^\s*]*))?/g;

export function docTagsIn(comment: DocComment | undefined): DocTag[] {
  if (!comment) return [];
  return [...comment.text.matchAll(TAG)].map(({ 0: tag, 1: name, 2: parameter, 3: dialect, index }) => ({
    name: name as DocTag["name"],
    range: [comment.start + index, comment.start + index + tag.length],
    parameter,
    dialect: dialect ?? "c",
  }));
}

export function docTagsOf(source: Source, fn: FunctionNode): DocTag[] {
  return docTagsIn(docCommentOf(source, fn));
}

export function problemWithTag(tag: DocTag, names: readonly (string | undefined)[]): string | undefined {
  if (tag.parameter === undefined || !names.includes(tag.parameter)) {
    const allowed = names.filter(Boolean).join(", ");
    const problem =
      tag.parameter === undefined ? "names no parameter" : `names "${tag.parameter}", which is not a parameter`;
    return `@${tag.name} ${problem}. ${allowed ? `The parameters are ${allowed}.` : "The function has none."}`;
  }
  return tag.name === "printf" && !DIALECTS.has(tag.dialect)
    ? `@printf: ${describeUnknownDialect(tag.dialect)}`
    : undefined;
}

/** Joins what a function's tags and its parameters' types say. */
export function marksFrom(
  parameters: readonly (DeclaredParameter & { readonly format?: FormatMark; readonly isCString: boolean })[],
  allTags: readonly DocTag[],
): Marks | undefined {
  const names = parameters.map(({ name }) => name);
  const tags = allTags.filter((tag) => !problemWithTag(tag, names));
  const tagged = (name: DocTag["name"], index: number): DocTag | undefined =>
    tags.find((tag) => tag.name === name && tag.parameter === names[index]);

  const cStrings = parameters.flatMap(({ isCString }, index) => (isCString || tagged("cstring", index) ? [index] : []));
  for (const [index, parameter] of parameters.entries()) {
    const tag = tagged("printf", index);
    const mark = parameter.format ?? (tag && { dialect: tag.dialect });
    const next = parameters[index + 1];
    // With nothing after it, a typed format is only being stored; a tagged one may be read with `arguments`.
    if (!mark || mark.tuple || (!next && !tag)) continue;
    const argumentsInArray = next !== undefined && !next.isRest && next.isArray && index + 2 === parameters.length;
    return { format: { dialect: mark.dialect, index, argumentsInArray }, cStrings };
  }
  return cStrings.length > 0 ? { cStrings } : undefined;
}
