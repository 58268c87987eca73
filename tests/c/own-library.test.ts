// glibc exports functions under second names that the plugin's table does not have. They stand in for a user's library.
import { describe, expect, test } from "vitest";
import { lint } from "./support/lint.js";
import { prove, type Proof } from "./support/proof.js";
import { CRASHES, run } from "./support/run.js";

const inDeno = (body: string) => `const lib = Deno.dlopen("libc.so.6", {
  copy: { name: "__strdup", parameters: ["buffer"], result: "pointer" },
  release: { name: "__libc_free", parameters: ["pointer"], result: "void" },
  join: { name: "argz_create", parameters: ["buffer", "buffer", "buffer"], result: "i32" },
  next: { name: "__strtok_r", parameters: ["pointer", "buffer", "buffer"], result: "pointer" },
}).symbols;
const encoder = new TextEncoder();
function take(pointer) { const text = Deno.UnsafePointerView.getCString(pointer); lib.release(pointer); return text; }
${body}`;

const DENO_PROOFS: readonly Proof[] = [
  {
    fault: "text at a bare pointer has no end",
    rule: "no-unterminated-c-string",
    kind: "noEnd",
    program: inDeno(`export const show = (text) => console.log(take(lib.copy(encoder.encode(text)))); show("kiwi");`),
    repair: "autofix",
    wrong: "kiwi???",
    right: "kiwi",
  },
  {
    fault: "a helper has lost its terminator",
    rule: "no-unterminated-c-string",
    kind: "inHelper",
    program: inDeno(`const cstr = (text) => encoder.encode(text);
      console.log(take(lib.copy(cstr("pomelo"))), take(lib.copy(cstr("quince"))));`),
    repair: "suggestion",
    wrong: "pomelo??? quince???",
    right: "pomelo quince",
  },
  {
    fault: "the words of an argv have no end",
    rule: "no-unterminated-c-string",
    kind: "noEnd",
    program: inDeno(`export function sizeOf(words) {
        const held = words.map((word) => encoder.encode(word)), size = new BigUint64Array(1);
        const argv = new BigUint64Array([...held.map((each) => Deno.UnsafePointer.value(Deno.UnsafePointer.of(each))), 0n]);
        lib.join(argv, new BigUint64Array(1), size);
        return Number(size[0]);
      }
      console.log(sizeOf(["ls", "-l"]));`),
    repair: "suggestion",
    wrong: "12",
    right: "6",
  },
  {
    fault: "the text that a struct points to has no end",
    rule: "no-unterminated-c-string",
    kind: "noEnd",
    program: inDeno(`export function firstWord(text) {
        const bytes = encoder.encode(text), state = new Uint8Array(8);
        new DataView(state.buffer).setBigUint64(0, Deno.UnsafePointer.value(Deno.UnsafePointer.of(bytes)), true);
        return Deno.UnsafePointerView.getCString(lib.next(null, encoder.encode(" \\0"), state));
      }
      console.log(firstWord("kiwi"));`),
    repair: "suggestion",
    wrong: "kiwi???",
    right: "kiwi",
  },
  {
    fault: "a helper sizes its buffer by units",
    rule: "c-string-length",
    kind: "units",
    program:
      inDeno(`function cstr(text) { const out = new Uint8Array(text.length + 1); encoder.encodeInto(text, out); return out; }
      console.log(take(lib.copy(cstr("1 €"))).trim() === "1 €" ? "whole" : "cut");`),
    repair: "suggestion",
    wrong: "cut",
    right: "whole",
  },
];

const inKoffi = (body: string) => `import koffi from "koffi";
const lib = koffi.load("libc.so.6");
const copy = lib.func("void *__strdup(const char *)"), release = lib.func("void __libc_free(void *)");
const Usage = koffi.struct({ before: "size_t[7]", allocated: "size_t", after: "size_t[2]" });
const usage = lib.func("mallinfo2", Usage, []);
function watch(work) {
  const before = usage().allocated;
  for (let round = 0; round < 256; round++) work("x".repeat(2 ** 16));
  console.log(usage().allocated - before > 2 ** 23 ? "leaks" : "steady");
}
function take(pointer) { const text = koffi.decode(pointer, "char", -1); release(pointer); return text; }
${body}`;

const KOFFI_PROOFS: readonly Proof[] = [
  {
    fault: "a result that is freed elsewhere is only read",
    rule: "c-string-ownership",
    kind: "leakByExample",
    program: inKoffi(`take(copy("kiwi")); watch((text) => koffi.decode(copy(text), "char", -1));`),
    repair: ['koffi.decode(copy(text), "char", -1)', "take(copy(text))"],
    wrong: "leaks",
    right: "steady",
  },
  {
    fault: "a result that is declared as a string is freed",
    rule: "c-string-ownership",
    kind: "freesCopy",
    program:
      inKoffi(`const asText = lib.func("char *__strdup(const char *)"), releaseText = lib.func("void __libc_free(char *)");
      const text = asText("kiwi"); releaseText(text); console.log("done");`),
    repair: ['"char *__strdup', '"void *__strdup'],
    wrong: CRASHES,
    right: "done",
  },
  {
    fault: "a helper has already freed it, under another name",
    rule: "c-string-ownership",
    kind: "doubleFree",
    program: inKoffi(
      `const pointer = copy("kiwi"), alias = pointer; take(alias); release(pointer); console.log("done");`,
    ),
    repair: ["take(alias); release(pointer);", "take(alias);"],
    wrong: CRASHES,
    right: "done",
  },
  {
    fault: "koffi frees a lent result",
    rule: "c-string-ownership",
    kind: "disposesBorrowed",
    program: inKoffi(`console.log(lib.func("str! getenv(const char *)")("NO_COLOR"));`),
    repair: ["str!", "str"],
    wrong: CRASHES,
    right: "1",
  },
];

// The programs load glibc by its Linux name.
describe.runIf(process.platform === "linux")("a library of the user's own", () => {
  for (const proof of DENO_PROOFS) test(`${proof.rule}: ${proof.fault}`, () => prove("deno", proof));
  for (const proof of KOFFI_PROOFS) test(`${proof.rule}: ${proof.fault}`, () => prove("node", proof));

  test("what works is not reported", () => {
    const program =
      inKoffi(`const strdup = lib.func("void *strdup(const char *)"), realloc = lib.func("void *realloc(void *, size_t)");
      watch((text) => { realloc(strdup(text), 0); });
      console.log(lib.func("size_t argz_count(const char *, size_t)")("a\\0b\\0", 4));
      const out = Buffer.from("        ");
      lib.func("void __stpcpy(char *out, const char *)")(out, "kiwi");
      console.log(out.toString("utf8", 0, out.indexOf(0)));
      strdup.async("pear", (error, pointer) => console.log(take(pointer)));`);
    expect([run("node", program), lint(program)]).toEqual(["steady\n2\nkiwi\npear", []]);
  });
});
