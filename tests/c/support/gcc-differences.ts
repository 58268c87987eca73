import type { Call, Piece } from "./generated-calls.js";

/** A kind of conversion on which the plugin means to differ from gcc. `docs/gcc.md` gives the reasons. */
export interface Difference {
  readonly name: string;
  readonly reportedBy: "gcc" | "plugin" | "gcc and strict";
  readonly callee?: Call["callee"];
  /** `written` is the length and the conversion; `type` is that of the value. */
  readonly covers: (written: string, type: string, piece: Piece) => boolean;
}

const SIGNED_64 = /^(?:long|long long|int64_t|intptr_t)(?: \*)?$/;
const UNSIGNED_64 = /^(?:unsigned long|unsigned long long|uint64_t|size_t)(?: \*)?$/;
const isPointer = (type: string): boolean => type.endsWith("*");
const is64Bits = (type: string): boolean => SIGNED_64.test(type) || UNSIGNED_64.test(type);

function fitsBySize(written: string, type: string): boolean {
  const conversion = /^(?:ll|[lqLjzZt])([dinuoxX])$/.exec(written)?.[1];
  return conversion !== undefined && ("din".includes(conversion) ? SIGNED_64 : UNSIGNED_64).test(type);
}

const STORES_POINTER = /^(?:p|ml?[cs[].*|m[CS])$/;

export const DIFFERENCES: readonly Difference[] = [
  {
    name: "`%n` in printf",
    reportedBy: "plugin",
    callee: "printf",
    covers: (_, __, { conversion }) => conversion === "n",
  },
  {
    name: "A `float` argument",
    reportedBy: "plugin",
    callee: "printf",
    covers: (written, type) => /^l?[fega]$/i.test(written) && type === "float",
  },
  {
    name: "Text with no width in scanf",
    reportedBy: "plugin",
    callee: "scanf",
    covers: (written, type, { width }) => /^l?[sS[]/.test(written) && !width && type !== "",
  },
  {
    name: "A narrow integer for a 64-bit conversion",
    reportedBy: "plugin",
    callee: "printf",
    covers: (written, type) => /^(?:ll|[lqLjzZt])[uoxX]$/.test(written) && /^(?:uint8_t|unsigned short)$/.test(type),
  },
  {
    name: "An `unsigned int` for `%hu`",
    reportedBy: "gcc",
    callee: "printf",
    covers: (written, type) => /^hh?[uoxX]$/.test(written) && type === "unsigned int",
  },
  {
    name: "Another name for the same integer",
    reportedBy: "gcc",
    callee: "printf",
    covers: (written, type) => fitsBySize(written, type) && !isPointer(type),
  },
  {
    name: "A pointer to another name for the same integer",
    reportedBy: "gcc",
    callee: "scanf",
    covers: (written, type) =>
      (fitsBySize(written, type) && isPointer(type)) || (/^hh[dinuoxX]$/.test(written) && type === "char *"),
  },
  {
    name: "A narrow integer for an unsigned conversion",
    reportedBy: "gcc",
    callee: "printf",
    covers: (written, type) => /^(?:[uoxXC]|lc)$/.test(written) && /^(?:bool|char|int8_t|short)$/.test(type),
  },
  {
    name: "The sign of a character",
    reportedBy: "gcc",
    covers: (written, type) =>
      (/^(?:lc|C)$/.test(written) && type === "int") ||
      (/^(?:[uoxXC]|lc|hh?[di])$/.test(written) && /^wchar_t(?: \*)?$/.test(type)) ||
      (/^(?:l[cs[]|[CS])/.test(written) && type === "unsigned int *"),
  },
  {
    name: "An untyped pointer",
    reportedBy: "gcc",
    covers: (written, type) =>
      (type === "void *" && written !== "p") || (STORES_POINTER.test(written) && /^void \*$|\* \*$/.test(type)),
  },
  {
    name: "A length on a skipped field",
    reportedBy: "gcc",
    callee: "scanf",
    covers: (_, __, { flags, length }) => Boolean(flags?.includes("*") && length),
  },
  {
    name: "An address in a 64-bit integer",
    reportedBy: "gcc and strict",
    callee: "printf",
    covers: (written, type) =>
      isPointer(type) ? /^(?:ll|[lqLjzZt])[diuoxX]$/.test(written) : /^(?:l?s|[Sp])$/.test(written) && is64Bits(type),
  },
  {
    name: "An address in a 64-bit integer",
    reportedBy: "gcc and strict",
    callee: "scanf",
    covers: (written, type) => is64Bits(type) && (!isPointer(type) || STORES_POINTER.test(written)),
  },
  {
    name: "16-bit wide text",
    reportedBy: "gcc and strict",
    covers: (written, type) => /^(?:l[cs[]|[CS])/.test(written) && type.endsWith("short *"),
  },
];
