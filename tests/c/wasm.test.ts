import { test } from "vitest";
import { prove, type Proof } from "./support/proof.js";
import { WASM_MODULE } from "./support/wasm-module.js";

/** Runs `body` on the text "crème", then prints what `report` evaluates to. */
function program(body: string, report = "result"): string {
  return `const { instance } = await WebAssembly.instantiate(new Uint8Array([${WASM_MODULE.join()}]));
const { memory, malloc, free, strlen, last_byte, live_blocks } = instance.exports;
const encoder = new TextEncoder();
function call(text) {
  ${body}
}
const result = call("crème");
console.log(${report});
`;
}

const copyIn = (text: string): string => `const bytes = encoder.encode(${text});
  const pointer = malloc(bytes.length);
  new Uint8Array(memory.buffer).set(bytes, pointer);`;

const MEASURE = "const length = strlen(pointer); free(pointer); return length;";

/** Writes to the block that follows, as its owner may, and then measures the text. */
const NEXT_BLOCK = `const next = malloc(1); heap[next] = 63; globalThis.held = next; ${MEASURE}`;

const PROOFS: readonly Proof[] = [
  {
    fault: "copied bytes have no terminator",
    rule: "no-unterminated-c-string",
    program: program(`${copyIn("text")} ${MEASURE}`),
    repair: "suggestion",
    wrong: "24",
    right: "6",
  },
  {
    fault: "there is room for a NUL, and none is stored",
    rule: "no-unterminated-c-string",
    kind: "unendedCopy",
    program: program(`${copyIn("text").replace("bytes.length", "bytes.length + 1")} ${MEASURE}`),
    repair: "suggestion",
    wrong: "24",
    right: "6",
  },
  {
    fault: "a helper gives only the address of its copy",
    rule: "no-unterminated-c-string",
    kind: "inHelper",
    program: program(`const copy = (text) => { ${copyIn("text")} return pointer; };
      const pointer = copy(text); ${MEASURE}`),
    repair: "suggestion",
    wrong: "24",
    right: "6",
  },
  {
    fault: "memory is sized by units, so the next block overlaps the text",
    rule: "c-string-length",
    kind: "units",
    program: program(`const heap = new Uint8Array(memory.buffer), bytes = encoder.encode(text + "\\0");
      const pointer = malloc(text.length + 1);
      heap.set(bytes, pointer);
      ${NEXT_BLOCK}`),
    repair: "suggestion",
    wrong: "24",
    right: "6",
  },
  {
    fault: "the NUL is stored past the block",
    rule: "c-string-length",
    kind: "noRoom",
    program: program(`const heap = new Uint8Array(memory.buffer), bytes = encoder.encode(text);
      const pointer = malloc(bytes.length);
      heap.set(bytes, pointer);
      heap[pointer + bytes.length] = 0;
      ${NEXT_BLOCK}`),
    repair: "suggestion",
    wrong: "24",
    right: "6",
  },
  {
    fault: "a view is sized by units",
    rule: "c-string-length",
    kind: "units",
    program: program(`const heap = new Uint8Array(memory.buffer), start = 100;
      encoder.encodeInto(text, heap.subarray(start, start + text.length));
      return strlen(start);`),
    repair: "suggestion",
    wrong: "5",
    right: "6",
  },
  {
    fault: "a NUL cuts the text short",
    rule: "no-interior-nul",
    program: program(`${copyIn('"kiwi\\0fruit\\0"')} ${MEASURE}`),
    repair: ["kiwi\\0", "kiwi "],
    wrong: "4",
    right: "10",
  },
  {
    fault: "UTF-16 units are counted as bytes",
    rule: "c-string-length",
    program: program(
      `${copyIn("text")} const last = last_byte(pointer, text.length); free(pointer); return last;`,
      "String.fromCharCode(result)",
    ),
    repair: "suggestion",
    wrong: "m",
    right: "e",
  },
  {
    fault: "a block is never freed",
    rule: "c-string-ownership",
    program: program("const pointer = malloc(32); return strlen(pointer);", "live_blocks()"),
    repair: ["return strlen(pointer);", MEASURE],
    wrong: "1",
    right: "0",
  },
  {
    fault: "a block is freed twice",
    rule: "c-string-ownership",
    program: program(`${copyIn('text + "\\0"')} free(pointer); free(pointer);`, "live_blocks()"),
    repair: ["free(pointer); ", ""],
    wrong: "-1",
    right: "0",
  },
  {
    fault: "a block is read after it is freed",
    rule: "c-string-ownership",
    program: program(`${copyIn('text + "\\0"')} free(pointer); return strlen(pointer);`),
    repair: ["free(pointer); return strlen(pointer);", MEASURE],
    wrong: "0",
    right: "6",
  },
];

for (const proof of PROOFS) test(`${proof.rule}: ${proof.fault}`, () => prove("node", proof));
