import { FUNCTION_TABLE } from "./function-table.js";

export interface KnownBuffer {
  pointer: number;
  length: number;
  /** The other factor of the length, as in `fwrite`. */
  times?: number;
  /** `reads-to-nul` stops at a NUL or after `length` bytes, and needs no terminator. */
  access: "reads" | "reads-to-nul" | "writes";
}

/** What a C function does with its parameters. Every number but `arity` is the index of a parameter. */
export interface KnownFunction {
  /** The number of fixed parameters. */
  arity: number;
  /** Read up to a NUL. */
  strings: readonly number[];
  buffers: readonly KnownBuffer[];
  /** Set only where the arguments for the format follow in the call. */
  format?: { index: number; dialect: "c" | "scanf" };
  /** `argument` points into one of the arguments. */
  result?: "owned" | "borrowed" | "argument";
  /** The result is owned when this argument is NULL, and points into it otherwise. */
  ownedIfNull?: number;
  /** The family that the memory belongs to, on functions that return it and on those that free it. */
  allocator?: string;
  frees?: number;
  /** C holds on to this pointer after the call. */
  keeps?: number;
  /** One of an FFI's own functions, which gives JavaScript a copy of what its first argument points to. */
  decodes?: true;
  /** A string is copied whole, with its NUL. */
  copies?: { from: number; to: number };
}

const BUFFER = /^(read|upto|write)(\d)(?:x(\d))?$/;
const ACCESS = { read: "reads", upto: "reads-to-nul", write: "writes" } as const;

let byName: ReadonlyMap<string, KnownFunction> | undefined;

export function knownFunction(name: string): KnownFunction | undefined {
  byName ??= new Map(
    FUNCTION_TABLE.flatMap(([signature, names]) => {
      const known = readSignature(signature);
      return names.split(" ").map((each) => [each, known] as const);
    }),
  );
  return byName.get(name);
}

/** Reads the notation that `function-table.ts` explains. */
function readSignature(signature: string): KnownFunction {
  const [list = "", result] = signature.split(/ ?-> /);
  const parameters = list ? list.split(" ").map((parameter) => parameter.split("+")) : [];
  const indexesOf = (...roles: string[]): number[] =>
    parameters.flatMap((own, index) => (own.some((role) => roles.includes(role)) ? [index] : []));

  const known: KnownFunction = {
    arity: parameters.length,
    strings: indexesOf("str", "printf", "scanf"),
    buffers: parameters.flatMap((roles, index) => roles.flatMap((role) => bufferAt(index, role))),
  };
  for (const index of indexesOf("printf")) known.format = { index, dialect: "c" };
  for (const index of indexesOf("scanf")) known.format = { index, dialect: "scanf" };
  for (const index of indexesOf("freed")) known.frees = index;
  for (const index of indexesOf("kept")) known.keeps = index;
  for (const index of indexesOf("optional")) known.ownedIfNull = index;
  for (const to of indexesOf("copy")) known.copies = { from: to + 1, to };

  for (const word of result?.split(" ") ?? []) {
    if (word === "owned" || word === "borrowed" || word === "argument") known.result = word;
    else known.allocator = word;
  }
  return known;
}

function bufferAt(pointer: number, role: string): KnownBuffer[] {
  const [, verb, length, times] = BUFFER.exec(role) ?? [];
  if (!verb) return [];
  const access = ACCESS[verb as keyof typeof ACCESS];
  return [{ pointer, length: Number(length), ...(times && { times: Number(times) }), access }];
}
