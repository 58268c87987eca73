// Which of the assignments to a property are made on a given object.
import type { Node } from "../../syntax/ast.js";
import { append } from "../../syntax/collections.js";
import type { MemberWrite } from "../../syntax/member-writes.js";
import { memoized, type Analysis } from "../analysis.js";
import { originOf } from "./origin-of.js";
import { armsOf, type External, type Instance, type Local } from "./origin.js";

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
    const own = writes.length > 0 ? writesByOwner(analysis, writes).get(made)?.get(pathOf(owner)) : undefined;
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

const writesByOwner = memoized(
  (analysis, writes: readonly MemberWrite[]) => {
    const groups = new Map<Node | undefined, Map<string, MemberWrite[]>>();
    for (const write of writes) {
      for (const owner of armsOf(originOf(analysis, write.object))) {
        if (owner.kind === "bound" || owner.kind === "opaque") continue;
        const group = groups.get(madeAt(owner)) ?? new Map<string, MemberWrite[]>();
        groups.set(madeAt(owner), group);
        append(group, pathOf(owner), write);
      }
    }
    return groups;
  },
  () => new Map<Node | undefined, Map<string, MemberWrite[]>>(),
);
