// A WebAssembly module, assembled here so that the tests need no toolchain. Every count is below 128, so each takes
// one byte.
const I32 = 0x7f;
const [LOOP, IF, NO_RESULT, END, BR] = [0x03, 0x04, 0x40, 0x0b, 0x0c];
const [LOCAL_GET, LOCAL_SET, GLOBAL_GET, GLOBAL_SET] = [0x20, 0x21, 0x23, 0x24];
const [CONST, ADD, SUB] = [0x41, 0x6a, 0x6b];
const LOAD_BYTE = [0x2d, 0, 0];
const STORE_BYTE = [0x3a, 0, 0];
const [HEAP_TOP, LIVE_BLOCKS] = [0, 1];

interface WasmFunction {
  readonly parameters: number;
  readonly returns: boolean;
  /** May use one local after the parameters. */
  readonly code: readonly number[];
}

const countBlock = (operation: number): number[] => [
  GLOBAL_GET,
  LIVE_BLOCKS,
  CONST,
  1,
  operation,
  GLOBAL_SET,
  LIVE_BLOCKS,
];

const FUNCTIONS: Readonly<Record<string, WasmFunction>> = {
  // while (pointer[length]) length++; return length;
  strlen: {
    parameters: 1,
    returns: true,
    code: [
      ...[LOOP, NO_RESULT, LOCAL_GET, 0, LOCAL_GET, 1, ADD, ...LOAD_BYTE],
      ...[IF, NO_RESULT, LOCAL_GET, 1, CONST, 1, ADD, LOCAL_SET, 1, BR, 1, END],
      ...[END, LOCAL_GET, 1],
    ],
  },
  // return pointer[length - 1];
  last_byte: { parameters: 2, returns: true, code: [LOCAL_GET, 0, LOCAL_GET, 1, ADD, CONST, 1, SUB, ...LOAD_BYTE] },
  // live++; block = top; top += size; return block;
  malloc: {
    parameters: 1,
    returns: true,
    code: [...countBlock(ADD), GLOBAL_GET, HEAP_TOP, GLOBAL_GET, HEAP_TOP, LOCAL_GET, 0, ADD, GLOBAL_SET, HEAP_TOP],
  },
  // live--; *pointer = 0; since a real allocator, too, writes into a free block.
  free: { parameters: 1, returns: false, code: [...countBlock(SUB), LOCAL_GET, 0, CONST, 0, ...STORE_BYTE] },
  live_blocks: { parameters: 0, returns: true, code: [GLOBAL_GET, LIVE_BLOCKS] },
};

const HEAP_START = 16;
/** What earlier use left on the heap: 24 question marks. */
const STALE_BYTES = Array<number>(24).fill(0x3f);

const sized = (bytes: readonly number[]): number[] => [bytes.length, ...bytes];
const vector = (items: readonly number[][]): number[] => [items.length, ...items.flat()];
const section = (id: number, items: readonly number[][]): number[] => [id, ...sized(vector(items))];
const name = (text: string): number[] => sized([...Buffer.from(text)]);
const mutableGlobal = (value: number): number[] => [I32, 1, CONST, value, END];

const functions = Object.values(FUNCTIONS);
const types = functions.map(({ parameters, returns }) => [
  0x60,
  ...sized(Array<number>(parameters).fill(I32)),
  ...sized(returns ? [I32] : []),
]);
const typeIndexes = functions.map((_, index) => [index]);
const exported = [[...name("memory"), 2, 0], ...Object.keys(FUNCTIONS).map((each, index) => [...name(each), 0, index])];
const bodies = functions.map(({ code }) => sized([...vector([[1, I32]]), ...code, END]));

export const WASM_MODULE: readonly number[] = [
  ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  ...section(1, types),
  ...section(3, typeIndexes),
  ...section(5, [[0, 1]]),
  ...section(6, [mutableGlobal(HEAP_START), mutableGlobal(0)]),
  ...section(7, exported),
  ...section(10, bodies),
  ...section(11, [[0, CONST, HEAP_START, END, ...sized(STALE_BYTES)]]),
];
