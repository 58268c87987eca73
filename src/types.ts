export type DialectName =
  | "node"
  | "debug"
  | "pino"
  | "winston"
  | "sprintf-js"
  | "printj"
  | "fast-printf"
  | "printf"
  | "wordpress"
  | "extsprintf"
  | "deno-std"
  | "pg-format"
  | "invariant"
  | "outvariant"
  | "gjs"
  | "each"
  | "c"
  | "scanf";

// Each mark is an optional property: any string still fits, and the mark survives aliases and `.d.ts` files.

/**
 * A printf-style format. On a parameter it says that the arguments which follow are the format's.
 * With a tuple, as in `PrintfFormat<[string, number]>`, every constant that flows into it must fit that tuple.
 */
export type PrintfFormat<
  Arguments extends readonly unknown[] = unknown[],
  Dialect extends DialectName = "c",
> = string & {
  readonly __printfFormat?: { readonly arguments: Arguments; readonly dialect: Dialect };
};

/** A string or bytes that C reads up to a NUL. */
export type CString<Value = string | Uint8Array> = Value & { readonly __cString?: true };
