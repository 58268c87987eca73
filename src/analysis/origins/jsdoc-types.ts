// Where a value comes from, going by a JSDoc type that names a library's type or the project's own. No checker is needed.
import { bindingOf, parametersOf, type FunctionNode, type Node } from "../../syntax/ast.js";
import { docCommentBefore, docCommentOf } from "../../syntax/doc-comments.js";
import type { Source } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { MAX_DEPTH } from "../limits.js";
import { valueOfNamedType } from "./from-types.js";
import { memberOf } from "./members.js";
import { moduleAt } from "./modules.js";
import { originOf } from "./origin-of.js";
import type { Origin } from "./origin.js";
import type { Parameter } from "./variables.js";

const TAG = /@(\w+)\s*\{([^{}]{1,200})\}[ \t]*\[?([\w$.]*)/g;
const IMPORT_TAG = /@import\s+([^@"']{1,500}?)\s*from\s*["']([^"']+)["']/g;
const NULLISH = /^[?!]|[?!=]$|\|(null|undefined)\b|\b(null|undefined)\|/g;
const NAMED_TYPE = /^(?:import\(["']([^"']+)["']\)|([\w$]+))((?:\.[\w$]+)*)(?:<.*>)?$/;

interface Tag {
  readonly tag: string;
  readonly type: string;
  readonly name: string;
}

function tagsIn(comment = ""): Tag[] {
  return Array.from(comment.matchAll(TAG), ([, tag = "", type = "", name = ""]) => ({ tag, type, name }));
}

const tagsOf = memoized(
  (analysis, node: Node): readonly Tag[] => tagsIn(docCommentOf(analysis.sourceOf(node), node)?.text),
  () => [],
);

/** By the `@type` of a variable, a field or an assignment. */
export function originOfDocumented(analysis: Analysis, node: Node | undefined, at: Node): Origin | undefined {
  return (
    node &&
    originOfTag(
      analysis,
      tagsOf(analysis, node).find(({ tag }) => tag === "type"),
      node,
      at,
    )
  );
}

export function originOfDocumentedResult(analysis: Analysis, fn: FunctionNode): Origin | undefined {
  return originOfTag(
    analysis,
    tagsOf(analysis, fn).find(({ tag }) => tag === "returns" || tag === "return"),
    fn,
    fn,
  );
}

/** With `keys`, by a tag such as `@param {Logger} options.log`. */
export function originOfDocumentedParameter(
  analysis: Analysis,
  { owner, index }: Parameter,
  keys: readonly string[],
  at: Node,
): Origin | undefined {
  const parameter = parametersOf(owner)[index] ?? owner;
  const inline = docCommentBefore(analysis.sourceOf(owner).text, parameter.range[0]);
  if (inline && keys.length === 0) return originOfTag(analysis, tagsIn(inline.text)[0], owner, at);
  const tags = tagsOf(analysis, owner).filter(({ tag }) => tag === "param");
  if (tags.length === 0) return undefined;
  // A destructured parameter has no name, so it goes by its place.
  const root = bindingOf(parameter)?.name ?? tags.filter(({ name }) => !name.includes("."))[index]?.name;
  return originOfTag(
    analysis,
    tags.find(({ name }) => name === [root, ...keys].join(".")),
    owner,
    at,
  );
}

function originOfTag(analysis: Analysis, tag: Tag | undefined, scope: Node, at: Node): Origin | undefined {
  if (!tag) return undefined;
  const source = analysis.sourceOf(scope);
  let type: string | undefined = tag.type;
  for (let depth = 0; type !== undefined && depth < MAX_DEPTH; depth++) {
    const [, specifier, root = "", path = ""]: readonly (string | undefined)[] =
      NAMED_TYPE.exec(type.replace(/\s/g, "").replace(NULLISH, "")) ?? [];
    const declared = root ? source.variableAt(scope, root)?.identifiers[0] : undefined;
    const start =
      specifier === undefined ? declared && originOf(analysis, declared) : moduleAt(analysis, specifier, scope);
    if (start) {
      const named = path
        .split(".")
        .slice(1)
        .reduce((object, key) => memberOf(analysis, object, key, scope), start);
      return { ...valueOfNamedType(analysis, named, scope), definition: at };
    }
    type = aliasesIn(analysis, source).get(root)?.concat(path);
  }
  return undefined;
}

/** What each name from a `@typedef` or an `@import` stands for. */
const aliasesIn = memoized(
  (_analysis, { program }: Source): ReadonlyMap<string, string> => {
    const aliases = new Map<string, string>();
    for (const { value } of program.comments ?? []) {
      if (!value.startsWith("*") || !(value.includes("@typedef") || value.includes("@import"))) continue;
      for (const { tag, type, name } of tagsIn(value)) if (tag === "typedef") aliases.set(name, type);
      for (const [, clause = "", specifier = ""] of value.matchAll(IMPORT_TAG)) {
        for (const { 1: imported = "", 2: name = imported, index } of clause.matchAll(
          /([\w$]+|\*(?=\s*as\b))(?:\s*as\s+([\w$]+))?/g,
        )) {
          const isNamed = clause.lastIndexOf("{", index) !== -1;
          aliases.set(name, `import("${specifier}")${isNamed ? `.${imported}` : ""}`);
        }
      }
    }
    return aliases;
  },
  () => new Map(),
);
