// Code that calls into C, at any size, for the growth rows. Each generator gives the text of one JavaScript module.

const HEAD = `import koffi from "koffi";
const libc = koffi.load("libc.so.6"), lib = koffi.load("libmap.so"), encoder = new TextEncoder();
const puts = libc.func("int puts(const char *)"), strdup = libc.func("void *strdup(const char *)");
const free = libc.func("void free(void *)"), label = lib.func("label", "void", ["void *", "int"]);
const title = lib.func("void *map_title(void)"), release = lib.func("void map_free(void *)");
`;

type Generator = (count: number) => string;

function lines(count: number, line: (index: string) => string): string {
  return Array.from({ length: count }, (_, index) => line(String(index))).join("\n");
}

const inFunctions =
  (body: string): Generator =>
  (count) =>
    HEAD + lines(count, (index) => `export function run${index}(text, heap) { ${body} }`);

const inOneFunction =
  (...parts: ((index: string) => string)[]): Generator =>
  (count) =>
    `${HEAD}export function run(text, left) {\nlet pointer;\n${parts.map((part) => lines(count, part)).join("\n")}\n}`;

export const C_WORKLOADS: Readonly<Record<string, Generator>> = {
  "functions that pass C their parameter": inFunctions("puts(Buffer.from(text));"),
  "functions that copy text into memory": inFunctions(
    "const bytes = encoder.encode(text), at = heap.malloc(bytes.length); heap.set(bytes, at); return at;",
  ),
  "results that are freed or leaked": inFunctions('release(title()); return koffi.decode(title(), "char", -1);'),
  "frees of one variable": inOneFunction(() => "pointer = strdup(text); free(pointer);"),
  "pointers that are alive at once": inOneFunction(
    (index) => `const p${index} = strdup(text);`,
    (index) => `if (left) puts(p${index});`,
    (index) => `free(p${index});`,
  ),
  "texts at a bare pointer": inOneFunction(
    () => 'label(encoder.encode(text + "\\0"), left); label(encoder.encode(text), left);',
  ),
  "lengths of one text": inOneFunction(
    () => "label(encoder.encode(text), text.length); label(encoder.encode(text), 0);",
  ),
  "symbols in one table": (count) =>
    `const { symbols } = Deno.dlopen("libmap.so", {\n${lines(count, (index) => `s${index}: { parameters: ["buffer"], result: "void" },`)}\n});
${lines(count, (index) => `export const run${index} = (text) => symbols.s${index}(new TextEncoder().encode(text));`)}`,
};
