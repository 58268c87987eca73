// What an import gives, and what a module exports. A module's own object is the `local` of its program.
import { starsOffering } from "../../project/barrels.js";
import { exportsOf, type Export } from "../../project/module-exports.js";
import { moduleName, type ImportTarget } from "../../project/project-file.js";
import { AST, isStringLiteral, lastNameOf, unwrap, type CallNode, type Node } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";
import { memoized, type Analysis } from "../analysis.js";
import { isInteropHelper } from "../name-guesses.js";
import { findMember, memberOf } from "./members.js";
import { originOf } from "./origin-of.js";
import { choiceOf, external, local, opaque, reachedFrom, type Origin } from "./origin.js";
import { soleValue } from "./variables.js";

/** The module inside a helper that a compiler wraps a `require` in. */
export function moduleWrappedBy(call: CallNode): Node | undefined {
  const [first] = call.arguments;
  return first && isInteropHelper(call.callee) ? first : undefined;
}

export function originOfImport(analysis: Analysis, specifier: Node, at: Node): Origin {
  return isStringLiteral(specifier) ? moduleAt(analysis, specifier.value, at) : opaque(at);
}

/** A file that cannot be read is as unknown as any package. */
export function moduleAt(analysis: Analysis, specifier: string, at: Node): Origin {
  const importer = analysis.sourceOf(at);
  return originOfTarget(analysis, importer, specifier, analysis.project.resolve(importer.filename, specifier), at);
}

function originOfTarget(
  analysis: Analysis,
  importer: Source,
  specifier: string,
  target: ImportTarget,
  at: Node,
): Origin {
  if (target.kind === "outside") return external(target.module, "", at);
  if (!analysis.mayLeaveFile()) return opaque(at);
  const file = analysis.project.open(target.file);
  if (!file) return external(moduleName(specifier), "", at);
  const value = moduleValueOf(analysis, file);
  const via = [{ importer, specifier, file, path: "" }];
  return reachedFrom({ via }, "", value.definition === file.program ? { ...value, definition: at } : value);
}

/** What `require` gives for a file, which is also its own `module.exports`. */
export const moduleValueOf = memoized(
  (analysis, source: Source): Origin => {
    const { assigned } = exportsOf(source);
    const values = assigned ? [assigned] : replacementsOfExports(source);
    const sole = soleValue(values, (value) => value);
    const origin = sole
      ? originOf(analysis, sole)
      : choiceOf(
          values.map((value) => originOf(analysis, value)),
          source.program,
        );
    // Properties that are put on an unknown value can still be read.
    return origin.kind === "opaque" ? local(source.program) : origin;
  },
  ({ program }) => local(program),
);

/** Each value in `module.exports = value`. */
function replacementsOfExports(source: Source): Node[] {
  const isNamed = (node: Node, name: string): boolean =>
    unwrap(node).type === AST.Identifier && lastNameOf(node) === name;
  const isGlobal = (node: Node): boolean => !source.variableAt(node, "module")?.defs.length;
  return source.writesTo("exports").flatMap(({ object, value }) => {
    // esbuild lists its exports for Node in `0 && (module.exports = { log })`.
    const guard = object.parent?.parent?.parent;
    const isDead = guard?.type === AST.LogicalExpression && guard.left.type === AST.Literal;
    return value && isNamed(object, "module") && isGlobal(object) && !isNamed(value, "exports") && !isDead ? value : [];
  });
}

/** What an ES module exports under a name. Undefined if it surely does not. */
export function exportOf(analysis: Analysis, source: Source, name: string): Origin | undefined {
  const own = exportsOf(source).named.get(name);
  if (own) return originOfExport(analysis, own, source.program);
  if (replacementsOfExports(source).length > 0 && source.writesTo(name).length === 0) return opaque(source.program);
  if (name === "default") return undefined;

  // A name can come through only one `export *`, so a file that has it settles what a package might have.
  const possible: Origin[] = [];
  for (const { specifier, target } of starsOffering(
    analysis.project,
    source,
    analysis.settings.gate ? name : undefined,
  )) {
    const module = originOfTarget(analysis, source, specifier, target, source.program);
    const found = findMember(analysis, module, name, source.program);
    if (found?.via && found.kind !== "opaque") return found;
    if (found) possible.push(found);
  }
  return possible.length > 0 ? choiceOf(possible, source.program) : undefined;
}

function originOfExport(analysis: Analysis, entry: Export, at: Node): Origin {
  if (entry.kind === "own") return originOf(analysis, entry.node);
  const module = moduleAt(analysis, entry.specifier, at);
  return entry.name === undefined ? module : memberOf(analysis, module, entry.name, at);
}
