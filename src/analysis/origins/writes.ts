// Which of the assignments to a property are made on a given object.
import type { Node } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { MemberWrite } from "../../syntax/member-writes.js";
import { memoized, type Analysis } from "../analysis.js";
import { originOf } from "./origin-of.js";
import { armsOf, type External, type Instance, type Local, type Origin } from "./origin.js";

export type Owner = External | Local | Instance;

/** Those in the file that reads it at `at`, in the file that made it, and in each file between them. */
export function writesOn(analysis: Analysis, owner: Owner, key: string, at: Node): readonly MemberWrite[] {
  const made = madeAt(owner);
  const files = new Set([analysis.sourceOf(at)]);
  if (made) files.add(analysis.sourceOf(made));
  for (const { importer, file } of owner.via ?? []) files.add(importer).add(file);
  let found: readonly MemberWrite[] = [];
  for (const file of files) {
    const writes = file.writesTo(key);
    // What a file has made itself, or has from a package, it does not also get from another file.
    const group = owner.via || (made && analysis.sourceOf(made) !== file) ? writesByOwner : writesByOwnerInFile;
    const own = writes.length > 0 ? group(analysis, writes).get(made)?.get(pathOf(owner)) : undefined;
    if (own) found = found.length > 0 ? [...found, ...own] : own;
  }
  return found;
}

function madeAt(owner: Owner): Node | undefined {
  return owner.kind === "external" ? owner.calls.at(-1) : owner.node;
}

function pathOf(owner: Owner): string {
  return owner.kind === "external" ? owner.module + owner.path : owner.kind;
}

type Groups = Map<Node | undefined, Map<string, MemberWrite[]>>;

function grouping(
  find: (analysis: Analysis, object: Node) => Origin | undefined,
): (analysis: Analysis, writes: readonly MemberWrite[]) => Groups {
  return memoized<readonly MemberWrite[], Groups>(
    (analysis, writes) => {
      const groups: Groups = new Map();
      for (const write of writes) {
        const object = find(analysis, write.object);
        for (const owner of object ? armsOf(object) : []) {
          if (owner.kind === "bound" || owner.kind === "opaque") continue;
          const group = groups.get(madeAt(owner)) ?? new Map<string, MemberWrite[]>();
          groups.set(madeAt(owner), group);
          append(group, pathOf(owner), write);
        }
      }
      return groups;
    },
    () => new Map(),
  );
}

const writesByOwner = grouping((analysis, object) => originOf(analysis, object));
const writesByOwnerInFile = grouping((analysis, object) => analysis.withinFile(() => originOf(analysis, object)));
