// Gives a file on disk the same kind of tree and scopes as the linted one, whatever parser ESLint was set up with.
import type { ParserOptions } from "oxc-parser";
import type { TSESTree } from "../syntax/ast.js";
import { Source } from "../syntax/source.js";
import { MAX_NESTING } from "./limits.js";
import { load } from "./native-packages.js";

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;

export function isParsable(path: string): boolean {
  return SCRIPT.test(path);
}

/** Undefined for anything but a whole, valid script. */
export function parseScript(path: string, text: string): Source | undefined {
  if (!text || !isParsable(path) || isTooDeep(text)) return undefined;
  const [parser, scopes] = [load("oxc-parser"), load("@typescript-eslint/scope-manager")];
  if (!parser || !scopes) return undefined;
  try {
    const options: ParserOptions = {
      astType: "ts",
      range: true,
      preserveParens: false,
      ...(/js$/.test(path) && { lang: "jsx" }),
    };
    let result = parser.parseSync(path, text, { ...options, sourceType: "unambiguous" });
    // CommonJS may `return` from its top level.
    if (result.errors.length > 0) result = parser.parseSync(path, text, { ...options, sourceType: "commonjs" });
    if (result.errors.length > 0) return undefined;

    const comments = result.comments.map(({ type, value, start, end }) => ({ type, value, range: [start, end] }));
    const program = Object.assign(result.program, { comments }) as unknown as TSESTree.Program;
    const manager = scopes.analyze(program, {
      sourceType: "module",
      lib: [],
      jsxPragma: null,
      childVisitorKeys: parser.visitorKeys,
    });
    return new Source(program, text, path, manager, parser.visitorKeys).withParents();
  } catch {
    return undefined;
  }
}

const PUNCTUATION = /;\s*else\b|[^\w\s"'$]/g;

/** An upper estimate from the text: each operator since the last comma or semicolon may open a level. */
function isTooDeep(text: string): boolean {
  if (text.length <= MAX_NESTING) return false;
  const outerDepths: number[] = [];
  let depth = 0;
  PUNCTUATION.lastIndex = 0;
  while (PUNCTUATION.test(text)) {
    const last = text.charAt(PUNCTUATION.lastIndex - 1);
    if ("([{".includes(last)) outerDepths.push(++depth);
    else if (")]}".includes(last)) depth = outerDepths.pop() ?? 0;
    else if (last === "," || last === ";") depth = outerDepths.at(-1) ?? 0;
    // A comment is full of these, and a chain of them is shallow to the parser.
    else depth += "*/-.+`".includes(last) || last > "~" ? 0.1 : 1;
    if (depth > MAX_NESTING) return true;
  }
  return false;
}
