import type { Runtime } from "./run.js";

type Type = "text" | "bytes" | "pointer" | "int" | "int64" | "size" | "float" | "double" | "void";

/** An argument for a conversion: its C type, and the expression that gives its value. */
export type Variadic = readonly [type: Type, value: string];

interface CFunction {
  readonly result: Type;
  readonly parameters: readonly Type[];
  readonly isVariadic?: true;
}

const LIBC: Readonly<Record<string, CFunction>> = {
  strlen: { result: "size", parameters: ["text"] },
  strdup: { result: "pointer", parameters: ["text"] },
  strerror: { result: "pointer", parameters: ["int"] },
  strcpy: { result: "pointer", parameters: ["bytes", "pointer"] },
  memcpy: { result: "pointer", parameters: ["bytes", "bytes", "size"] },
  free: { result: "void", parameters: ["pointer"] },
  snprintf: { result: "int", parameters: ["bytes", "size", "text"], isVariadic: true },
  sscanf: { result: "int", parameters: ["text", "text"], isVariadic: true },
};

const HELPERS = `
const encoder = new TextEncoder();
const cstr = (text) => encoder.encode(text + "\\0");
const read = (bytes) => new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
const out = new Uint8Array(64);`;

export interface Ffi {
  readonly name: string;
  readonly runtime: Runtime;
  /** Binds libc. Bun and Deno have no variadic calls, so each program declares the arguments that it passes. */
  readonly bind: (variadics: readonly Type[]) => string;
  readonly pass: (argument: Variadic) => string;
}

const KOFFI = { text: "const char *", bytes: "void *", pointer: "void *", int: "int", size: "size_t" };
const SIZED = { int: "i32", int64: "i64", size: "usize", float: "f32", double: "f64" };
const BUN = { ...SIZED, text: "cstring", bytes: "ptr", pointer: "ptr" };
const DENO = { ...SIZED, text: "buffer", bytes: "buffer" };

const spell = (names: Partial<Record<Type, string>>, type: Type): string => names[type] ?? type;

function symbols(names: Partial<Record<Type, string>>, keys: [string, string], variadics: readonly Type[]): string {
  const rows = Object.entries(LIBC).map(([name, { result, parameters, isVariadic }]) => {
    const types = [...parameters, ...(isVariadic ? variadics : [])].map((type) => spell(names, type));
    return `  ${name}: { ${keys[0]}: ${JSON.stringify(types)}, ${keys[1]}: "${spell(names, result)}" },\n`;
  });
  return `{\n${rows.join("")}}`;
}

const NAMES = Object.keys(LIBC).join(", ");

export const KOFFI_FFI: Ffi = {
  name: "koffi",
  runtime: "node",
  bind: () =>
    [
      'import koffi from "koffi";\nconst libc = koffi.load("libc.so.6");',
      ...Object.entries(LIBC).map(([name, { result, parameters, isVariadic }]) => {
        const list = [...parameters.map((type) => spell(KOFFI, type)), ...(isVariadic ? ["..."] : [])];
        return `const ${name} = libc.func("${spell(KOFFI, result)} ${name}(${list.join(", ")})");`;
      }),
    ].join("\n"),
  pass: ([type, value]) => `"${spell(KOFFI, type)}", ${value}`,
};

export const FFIS: readonly Ffi[] = [
  KOFFI_FFI,
  {
    name: "bun:ffi",
    runtime: "bun",
    bind: (variadics) =>
      `import { dlopen } from "bun:ffi";
const { ${NAMES} } = dlopen("libc.so.6", ${symbols(BUN, ["args", "returns"], variadics)}).symbols;`,
    pass: ([, value]) => value,
  },
  {
    name: "Deno.dlopen",
    runtime: "deno",
    bind: (variadics) =>
      `const { ${NAMES} } = Deno.dlopen("libc.so.6", ${symbols(DENO, ["parameters", "result"], variadics)}).symbols;`,
    pass: ([, value]) => value,
  },
];

/** A whole module: the bindings, the helpers `encoder`, `cstr`, `read` and `out`, then `body`. */
export function programFor(ffi: Ffi, body: string, variadics: readonly Variadic[] = []): string {
  return `${ffi.bind(variadics.map(([type]) => type))}${HELPERS}\n${body}\n`;
}
