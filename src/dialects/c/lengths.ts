import type { CType } from "./c-types.js";

export const INT_SIZE = 4;

/** The size in bytes of the integer that each length names, on LP64 with glibc. */
export const INTEGER_SIZES: Readonly<Record<string, number>> = {
  ...{ hh: 1, h: 2, "": INT_SIZE, l: 8, ll: 8, q: 8, L: 8, j: 8, z: 8, Z: 8, t: 8 },
  ...{ w8: 1, w16: 2, w32: 4, w64: 8, wf8: 1, wf16: 8, wf32: 8, wf64: 8 },
};

export const INTEGER_LENGTHS: readonly string[] = Object.keys(INTEGER_SIZES);

/** The length that stays right for a 64-bit integer type on platforms where its size differs. */
export function wideLengthFor({ baseName }: CType): string {
  if (/^(?:s?size_t|[iu]size)$/.test(baseName)) return "z";
  if (baseName === "ptrdiff_t") return "t";
  if (baseName.endsWith("intmax_t")) return "j";
  return baseName.match(/long/g)?.length === 1 ? "l" : "ll";
}
