import type { Directive } from "../../format-parser/parsed-format.js";
import type { DeclaredTypes, Misfit } from "../dialect.js";
import { POINTER_SIZE, readCType, type CType } from "./c-types.js";
import { INT_SIZE, INTEGER_SIZES, wideLengthFor } from "./lengths.js";
import { asPointer, certainly, possibly } from "./printf-types.js";

/** What a conversion writes through its argument. */
interface Stored {
  readonly what: "an integer" | "a floating-point number" | "a pointer" | "text";
  /** In bytes; for text, of one character. */
  readonly size: number;
  readonly isSigned?: boolean;
}

/** Judges the arguments of scanf by what they point to. Nothing is promoted here, so sizes must match. */
export const scanfTypes: DeclaredTypes = { misfit, conversionFor };

function storedBy({ conversion, length }: Directive): Stored {
  if (conversion === "p" || length.startsWith("m")) return { what: "a pointer", size: POINTER_SIZE };
  if ("csCS[".includes(conversion)) return { what: "text", size: length || "CS".includes(conversion) ? 4 : 1 };
  if ("fFeEgGaA".includes(conversion)) {
    return { what: "a floating-point number", size: length === "L" ? 16 : length ? 8 : 4 };
  }
  return { what: "an integer", size: INTEGER_SIZES[length] ?? INT_SIZE, isSigned: "din".includes(conversion) };
}

function misfit(directive: Directive, _role: "value" | "star", spelling: string): Misfit | undefined {
  const type = readCType(spelling);
  const { pointee } = type;
  if (!pointee) return asPointer(type);
  if (type.isConst) return certainly("writes through a pointer to const");
  return pointee.size === undefined ? undefined : storing(storedBy(directive), pointee, pointee.size);
}

function storing({ what, size, isSigned }: Stored, target: CType, targetSize: number): Misfit | undefined {
  if (what === "a pointer" && target.class === "integer" && targetSize === size) {
    return possibly("stores a pointer there");
  }
  if (!holds(target, what)) return certainly(`stores ${what} there`);
  if (what === "text" && size !== targetSize) {
    if (size === 1) return certainly("stores single bytes there");
    return targetSize === 2
      ? possibly("stores 32-bit characters there, except on Windows")
      : certainly("stores 32-bit characters there");
  }
  if (size > targetSize) return certainly(`writes ${String(size)} bytes where there is room for ${String(targetSize)}`);
  if (size < targetSize) return certainly(`writes only ${String(size)} of its ${String(targetSize)} bytes`);
  if (isSigned === undefined || isSigned === (target.isSigned ?? isSigned)) return undefined;
  return certainly(`stores ${isSigned ? "a signed" : "an unsigned"} integer there`);
}

function holds(target: CType, what: Stored["what"]): boolean {
  if (target.class === "integer") return what === "an integer" || what === "text";
  return what === (target.class === "floating" ? "a floating-point number" : "a pointer");
}

/** Text has no repair, since it needs a width that only the author knows. */
function conversionFor(spelling: string): string | undefined {
  const type = readCType(spelling);
  const { pointee } = type;
  if (type.class !== "pointer" || type.isConst || pointee?.size === undefined) return undefined;
  if (pointee.class === "floating") return { 4: "f", 8: "lf" }[pointee.size] ?? "Lf";
  if (pointee.class !== "integer") return pointee.class === "string" ? "ms" : "p";
  const length = { 1: "hh", 2: "h", 4: "" }[pointee.size] ?? wideLengthFor(pointee);
  return length + (pointee.isSigned === false ? "u" : "d");
}
