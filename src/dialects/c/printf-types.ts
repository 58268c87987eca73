import type { Directive } from "../../format-parser/parsed-format.js";
import type { DeclaredTypes, Misfit } from "../dialect.js";
import { POINTER_SIZE, readCType, type CType } from "./c-types.js";
import { INT_SIZE, INTEGER_SIZES, wideLengthFor } from "./lengths.js";

export const certainly = (outcome: string): Misfit => ({ outcome, certain: true });
export const possibly = (outcome: string): Misfit => ({ outcome, certain: false });

/** Integers and floating-point values travel in different registers. */
const OTHER_REGISTER = certainly("reads an unrelated value instead");

/** Judges the arguments of printf by their size and signedness, since that is how FFIs name types. */
export const printfTypes: DeclaredTypes = { misfit, conversionFor };

function misfit({ conversion, length }: Directive, role: "value" | "star", spelling: string): Misfit | undefined {
  const type = readCType(spelling);
  if (type.class === "unknown" || type.class === "void") return undefined;
  if (role === "star") return asInteger(type, INT_SIZE, true);
  if ("fFeEgGaA".includes(conversion)) return asFloating(type, length);
  const isWide = length === "l" || "CS".includes(conversion);
  // wint_t is unsigned and wchar_t is not, so a wide character may be either.
  if ("cC".includes(conversion)) return asInteger(type, INT_SIZE, isWide ? undefined : true);
  if ("sS".includes(conversion)) return asPointer(type) ?? asText(type, isWide);
  if ("pn".includes(conversion)) return asPointer(type);
  const size = INTEGER_SIZES[length] ?? INT_SIZE;
  const isSigned = "di".includes(conversion);
  // An unsigned char or short arrives as an int, so "%hu" takes both.
  return asInteger(type, Math.max(size, INT_SIZE), size < INT_SIZE && !isSigned ? undefined : isSigned);
}

function asInteger(type: CType, size: number, isSigned: boolean | undefined): Misfit | undefined {
  if (type.class === "floating") return OTHER_REGISTER;
  if (type.class !== "integer") {
    if (size < POINTER_SIZE) return certainly("reads half of its address as a number");
    return (type.class === "pointer" ? possibly : certainly)("prints its address");
  }
  const ownSize = type.size ?? INT_SIZE;
  const promotedSize = Math.max(ownSize, INT_SIZE);
  if (promotedSize > size) return certainly("reads only its low 32 bits");
  if (promotedSize < size) return certainly("reads 64 bits, of which C defines only 32");
  if (ownSize < INT_SIZE || isSigned === undefined || isSigned === (type.isSigned ?? isSigned)) return undefined;
  return certainly(isSigned ? "reads a large value as a negative one" : "reads a negative value as a large one");
}

function asFloating(type: CType, length: string): Misfit | undefined {
  if (type.class !== "floating") return OTHER_REGISTER;
  if (length === "L") return type.size === 16 ? undefined : certainly("reads a long double instead");
  if (type.size === 4) return certainly("prints garbage, since an FFI does not promote a float to a double");
  return type.size === 8 ? undefined : OTHER_REGISTER;
}

/** A 64-bit integer can hold an address, and some bindings pass pointers that way. */
export function asPointer(type: CType): Misfit | undefined {
  if (type.class === "floating") return certainly("takes an unrelated value for an address");
  if (type.class !== "integer") return undefined;
  return (type.size === POINTER_SIZE ? possibly : certainly)("takes it for an address");
}

function asText({ pointee }: CType, isWide: boolean): Misfit | undefined {
  if (pointee?.size === undefined) return undefined;
  if (pointee.class !== "integer" || pointee.size === 8) return certainly("reads what it points to as text");
  if (!isWide) return pointee.size === 1 ? undefined : certainly("stops at the first zero byte inside an element");
  if (pointee.size === 1) return certainly("reads its bytes as wide characters");
  return pointee.size === 2 ? possibly("reads 32-bit characters, except on Windows") : undefined;
}

function conversionFor(spelling: string): string | undefined {
  const type = readCType(spelling);
  switch (type.class) {
    case "integer":
      return (type.size === 8 ? wideLengthFor(type) : "") + (type.isSigned === false ? "u" : "d");
    case "floating":
      // No conversion reads a float.
      return type.size === 4 ? undefined : type.size === 8 ? "f" : "Lf";
    case "string":
      return "s";
    case "wide-string":
      return type.pointee?.size === 4 ? "ls" : undefined;
    case "pointer":
      return "p";
    default:
      return undefined;
  }
}
