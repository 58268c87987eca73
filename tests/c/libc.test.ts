import { describe, test } from "vitest";
import { FFIS, KOFFI_FFI, programFor, type Ffi, type Variadic } from "./support/bindings.js";
import { prove, type Proof } from "./support/proof.js";
import { CRASHES } from "./support/run.js";

function stringProofs(ffi: Ffi): Proof[] {
  const program = (body: string): string => programFor(ffi, body);
  return [
    {
      fault: "encoded text has no terminator",
      rule: "no-unterminated-c-string",
      program: program(`const show = (name) => console.log(Number(strlen(encoder.encode(name))));
        show("kiwi");`),
      repair: "autofix",
      wrong: "7",
      right: "4",
    },
    {
      fault: "bytes in a variable have no terminator",
      rule: "no-unterminated-c-string",
      program: program(`const bytes = encoder.encode("kiwi");
        snprintf(out, 64, bytes);
        console.log(read(out));`),
      repair: "suggestion",
      wrong: "kiwi???",
      right: "kiwi",
    },
    {
      fault: "a subarray cuts the terminator off",
      rule: "no-unterminated-c-string",
      program: program(`console.log(Number(strlen(cstr("kiwi fruit").subarray(0, 4))));`),
      repair: "suggestion",
      wrong: "10",
      right: "4",
    },
    {
      fault: "a NUL cuts the text short",
      rule: "no-interior-nul",
      program: program(`console.log(Number(strlen(cstr("kiwi\\0fruit"))));`),
      repair: ["kiwi\\0", "kiwi "],
      wrong: "4",
      right: "10",
    },
    {
      fault: "a guard lets an interior NUL through",
      rule: "no-interior-nul",
      program: program(`function measure(text) {
          if (!text.endsWith("\\0")) throw new Error("refused");
          return Number(strlen(encoder.encode(text)));
        }
        for (const text of ["kiwi\\0", "kiwi\\0fruit\\0"]) {
          try { console.log(measure(text)); } catch (error) { console.log(error.message); }
        }`),
      repair: "suggestion",
      wrong: "4\n4",
      right: "4\nrefused",
    },
    {
      fault: "UTF-16 units are counted as bytes",
      rule: "c-string-length",
      program: program(`function copy(text) {
          memcpy(out, encoder.encode(text), text.length);
        }
        copy("crème");
        console.log(read(out));`),
      repair: "suggestion",
      wrong: "crèm",
      right: "crème",
    },
    {
      fault: "a length runs past the buffer",
      rule: "c-string-length",
      program: program(`memcpy(out, encoder.encode("kiwi"), 6);
        console.log(read(out));`),
      repair: [", 6)", ", 4)"],
      wrong: "kiwi??",
      right: "kiwi",
    },
    {
      fault: "a copy is never freed",
      rule: "c-string-ownership",
      // 128 MiB in all, so the leak stands far above anything else that the runtime allocates.
      program: program(`const text = cstr("x".repeat(2 ** 22));
        function duplicate() {
          const copy = strdup(text);
          /* done */
        }
        const before = process.memoryUsage().rss;
        for (let round = 0; round < 32; round++) duplicate();
        console.log(process.memoryUsage().rss - before > 2 ** 26 ? "leaks" : "steady");`),
      repair: ["/* done */", "free(copy);"],
      wrong: "leaks",
      right: "steady",
    },
    {
      fault: "a copy is read after it is freed",
      rule: "c-string-ownership",
      // The allocator keeps its list of free blocks in their first bytes.
      program: program(`function roundTrip(text) {
          const copy = strdup(cstr(text));
          free(copy); strcpy(out, copy);
          return read(out) === text;
        }
        console.log(roundTrip("a kiwi and a pear") ? "intact" : "overwritten");`),
      repair: ["free(copy); strcpy(out, copy);", "strcpy(out, copy); free(copy);"],
      wrong: "overwritten",
      right: "intact",
    },
  ];
}

function formatProofs(ffi: Ffi): Proof[] {
  const printing = (format: string, ...values: Variadic[]): string => {
    const call = `snprintf(${["out", "64", `cstr("${format}")`, ...values.map(ffi.pass)].join(", ")})`;
    return programFor(ffi, `${call};\nconsole.log(read(out));`, values);
  };
  const text: Variadic = ["text", "cstr(text)"];
  const fiveBytes: Variadic = ["bytes", "out.subarray(0, 5)"];
  const showing = (formatAndValues: string, ...values: Variadic[]): string =>
    programFor(
      ffi,
      `const show = (text) => snprintf(out, 64, ${formatAndValues});
      show("like 'a%%'");
      console.log(read(out));`,
      values,
    );
  const asFormat = showing("cstr(text)");
  return [
    {
      fault: "a conversion is unknown",
      rule: "valid-format",
      program: printing("%y kiwis", ["int", "3"]),
      repair: "suggestion",
      wrong: "%y kiwis",
      right: "3 kiwis",
    },
    {
      fault: "a conversion has no argument",
      rule: "argument-count",
      program: printing("100% done").replace("read(out));", 'read(out) === "100% done" ? "as written" : "garbage");'),
      repair: "suggestion",
      wrong: "garbage",
      right: "as written",
    },
    {
      fault: "an argument has no conversion",
      rule: "argument-count",
      program: printing("%d of", ["int", "1"], ["int", "2"]),
      repair: "suggestion",
      wrong: "1 of",
      right: "1 of 2",
    },
    {
      fault: '"%d" takes 64 bits',
      rule: "argument-types",
      program: printing("%d", ["int64", "4294967298n"]),
      repair: "suggestion",
      wrong: "2",
      right: "4294967298",
    },
    {
      fault: '"%u" takes a signed integer',
      rule: "argument-types",
      program: printing("%u", ["int", "-1"]),
      repair: "suggestion",
      wrong: "4294967295",
      right: "-1",
    },
    {
      fault: "run-time text is the format",
      rule: "no-dynamic-format",
      program: asFormat,
      repair: [asFormat, showing(`cstr("%s"), ${ffi.pass(text)}`, text)],
      wrong: "like 'a%'",
      right: "like 'a%%'",
    },
    {
      fault: "scanf has no width",
      rule: "valid-format",
      program: programFor(
        ffi,
        `sscanf(cstr("pomegranate"), cstr("%s"), ${ffi.pass(fiveBytes)});
        console.log(read(out));`,
        [fiveBytes],
      ),
      repair: ['"%s"', '"%4s"'],
      wrong: "pomegranate",
      right: "pome",
    },
  ];
}

const inKoffi = (body: string): string => programFor(KOFFI_FFI, body);

/** What only koffi can write, and the faults that kill the process, which libc does alike under each FFI. */
const KOFFI_PROOFS: readonly Proof[] = [
  {
    fault: "a JavaScript string holds a NUL",
    rule: "no-interior-nul",
    program: inKoffi(`console.log(strlen("kiwi\\0fruit"));`),
    repair: ["kiwi\\0", "kiwi "],
    wrong: "4",
    right: "10",
  },
  {
    fault: "a JavaScript string is the format",
    rule: "no-dynamic-format",
    program: inKoffi(`const show = (text) => snprintf(out, 64, text);
      show("like 'a%%'");
      console.log(read(out));`),
    repair: "suggestion",
    wrong: "like 'a%'",
    right: "like 'a%%'",
  },
  {
    fault: "a float is not promoted",
    rule: "argument-types",
    program: inKoffi(`snprintf(out, 64, "%.1f", "float", 1.5);
      console.log(read(out) === "1.5" ? "1.5" : "garbage");`),
    repair: ['"float"', '"double"'],
    wrong: "garbage",
    right: "1.5",
  },
  {
    fault: '"%s" takes an integer',
    rule: "argument-types",
    program: inKoffi(`snprintf(out, 64, "%s", "int", 7);
      console.log(read(out));`),
    repair: "suggestion",
    wrong: CRASHES,
    right: "7",
  },
  {
    fault: "scanf stores an int in a short",
    rule: "argument-types",
    program: inKoffi(`const pair = new Int16Array([0, 9]);
      sscanf("7", "%d", "short *", pair);
      console.log(pair.join());`),
    repair: "suggestion",
    wrong: "7,0",
    right: "7,9",
  },
  {
    fault: "a copy is freed twice",
    rule: "c-string-ownership",
    program: inKoffi(`const copy = strdup("kiwi");
      free(copy); free(copy);
      console.log("done");`),
    repair: ["free(copy); ", ""],
    wrong: CRASHES,
    right: "done",
  },
  {
    fault: "a borrowed string is freed",
    rule: "c-string-ownership",
    program: inKoffi(`const message = strerror(2);
      free(message);
      console.log("done");`),
    repair: ["free(message);", ""],
    wrong: CRASHES,
    right: "done",
  },
  {
    fault: "an owned result is declared as a string",
    rule: "c-string-ownership",
    program: inKoffi(`const duplicate = libc.func("char *strdup(const char *)");
      const text = cstr("x".repeat(2 ** 16));
      const Usage = koffi.struct({ before: "size_t[7]", allocated: "size_t", after: "size_t[2]" });
      const usage = libc.func("mallinfo2", Usage, []);
      const before = usage().allocated;
      for (let round = 0; round < 256; round++) duplicate(text);
      console.log(usage().allocated - before > 2 ** 23 ? "leaks" : "steady");`),
    repair: ["char *strdup", "char *! strdup"],
    wrong: "leaks",
    right: "steady",
  },
];

// The programs load glibc by its Linux name.
describe.runIf(process.platform === "linux").for(FFIS)("libc through $name", (ffi) => {
  const proofs = [...stringProofs(ffi), ...formatProofs(ffi), ...(ffi === KOFFI_FFI ? KOFFI_PROOFS : [])];
  for (const proof of proofs) test(`${proof.rule}: ${proof.fault}`, () => prove(ffi.runtime, proof));
});
