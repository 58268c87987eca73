// Which calls of C free a pointer: those of the table, and a library's own.
import { memoized, type Analysis } from "../../analysis/analysis.js";
import { identityOf } from "../../analysis/bytes/identity.js";
import { isNameOfFree, isNameOfRelease, isNameOfReleaseByName } from "../../analysis/name-guesses.js";
import { definitionOf } from "../../analysis/origins/origin-of.js";
import { numberOf } from "../../analysis/types/constant-number.js";
import { readCType } from "../../dialects/c/c-types.js";
import { foreignCallOf, foreignCallsIn, type ForeignCall } from "../../ffi/foreign-call.js";
import { isCall } from "../../syntax/ast.js";
import type { Source } from "../../syntax/source.js";

/** The FFI copies the result into a JavaScript string, and the pointer is gone. */
export function givesCopy({ result = "" }: ForeignCall): boolean {
  return ["string", "wide-string"].includes(readCType(result).class);
}

/** `realloc(pointer, 0)` only frees. */
export function shrinksToNothing(analysis: Analysis, { known, args }: ForeignCall): boolean {
  const size = known?.frees !== undefined && known.result === "owned" ? args.items.at(-1) : undefined;
  return size !== undefined && numberOf(analysis, size.node) === 0;
}

/** The index of the argument that a call frees. */
export function freedIndexOf(analysis: Analysis, call: ForeignCall): number | undefined {
  if (call.known) return call.known.frees;
  return mayFree(call) && (isNameOfFree(call.name) || freesStrings(analysis, call)) ? 0 : undefined;
}

/** It takes a pointer, and at most its size. */
function mayFree({ known, name, parameters, args }: ForeignCall): boolean {
  const [pointer, size] = parameters;
  // `lock_release(const char *name)` only reads its text.
  if (readCType(pointer?.type ?? "").isConst && !isNameOfFree(name)) return false;
  const count = parameters.length || args.items.length;
  return (
    !known &&
    isNameOfRelease(name) &&
    (count === 1 || (count === 2 && (!size || readCType(size.type).class === "integer")))
  );
}

/** Whether the file gives this function a string that came from C. */
export function freesStrings(analysis: Analysis, { name, node }: ForeignCall): boolean {
  return stringFreesIn(analysis, analysis.sourceOf(node)).has(name);
}

const stringFreesIn = memoized(
  (analysis, source: Source): ReadonlySet<string> => {
    const calls = foreignCallsIn(analysis, source);
    const decoded = new Set(
      calls.flatMap(
        ({
          known,
          args: {
            items: [pointer],
          },
        }) => (known?.decodes && pointer ? [identityOf(analysis, pointer.node)] : []),
      ),
    );
    const isGivenString = ({
      name,
      args: {
        items: [pointer],
      },
    }: ForeignCall): boolean => {
      const definition = pointer && definitionOf(analysis, pointer.node);
      const maker = definition && isCall(definition) ? foreignCallOf(analysis, { node: definition }) : undefined;
      return (
        pointer !== undefined &&
        (decoded.has(identityOf(analysis, pointer.node)) ||
          (maker !== undefined && givesCopy(maker) && !isNameOfReleaseByName(name)))
      );
    };
    return new Set(calls.filter((call) => mayFree(call) && isGivenString(call)).map(({ name }) => name));
  },
  () => new Set<string>(),
);
