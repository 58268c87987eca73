// The FFIs that each call in a way of their own, against libc.
import { beforeAll, describe, expect, test } from "vitest";
import { lint as lintProject } from "../support/lint.js";
import { lint } from "./support/lint.js";
import { prove, type Proof } from "./support/proof.js";
import { CRASHES, hasNodeFfi, installAddons, run, versionOfOldBun, type Runtime } from "./support/run.js";

interface Ffi {
  /** Binds `strlen` for bytes, `atoi` for text, `strdup`, `free` and `memcpy`. */
  readonly head: string;
  readonly call: (name: string, ...args: string[]) => string;
}

const plainCall = (name: string, ...args: string[]) => `libc.${name}(${args.join(", ")})`;

const NAPI: Ffi = {
  head: `import ffi from "ffi-napi";
    const libc = ffi.Library("libc.so.6", {
      strlen: ["size_t", ["pointer"]], atoi: ["int", ["string"]], strdup: ["char *", ["string"]],
      free: ["void", ["pointer"]], memcpy: ["void", ["pointer", "pointer", "size_t"]],
    });`,
  call: plainCall,
};

const RS: Ffi = {
  head: `import { DataType, define, load, open } from "ffi-rs";
    open({ library: "c", path: "libc.so.6" });
    const { External, I32, String: Text, U64, U8Array, Void } = DataType;
    const libc = define({
      strlen: { library: "c", retType: I32, paramsType: [U8Array] },
      atoi: { library: "c", retType: I32, paramsType: [Text] },
      strdup: { library: "c", retType: External, paramsType: [Text] },
      free: { library: "c", retType: Void, paramsType: [External] },
      memcpy: { library: "c", retType: Void, paramsType: [U8Array, U8Array, U64] },
    });`,
  call: (name, ...args) => `libc.${name}([${args.join(", ")}])`,
};

const NODE: Ffi = {
  head: `import { dlopen } from "node:ffi";
    const libc = dlopen("libc.so.6", {
      strlen: { arguments: ["buffer"], return: "i32" }, atoi: { arguments: ["string"], return: "i32" },
      strdup: { arguments: ["string"], return: "string" }, free: { arguments: ["pointer"], return: "void" },
      memcpy: { arguments: ["buffer", "buffer", "u32"], return: "void" },
    }).functions;`,
  call: plainCall,
};

/** 128 MiB in all, which stands far above anything else that the runtime allocates. */
const leaking = (body: string) => `const text = "x".repeat(2 ** 20);
  function duplicate() { ${body} }
  const before = process.memoryUsage().rss;
  for (let round = 0; round < 128; round++) { duplicate(); }
  console.log(process.memoryUsage().rss - before > 100 * 2 ** 20 ? "leaks" : "steady");`;

const attempt = (call: string) => `try { console.log(${call}); } catch { console.log("throws"); }`;

function commonProofs({ head, call }: Ffi, refusesNul = false): Proof[] {
  const program = (body: string) => `${head}\nconst encoder = new TextEncoder();\n${body}`;
  const free = `${call("free", "copy")};`;
  return [
    {
      fault: "encoded text has no terminator",
      rule: "no-unterminated-c-string",
      program: program(`console.log(${call("strlen", 'encoder.encode("kiwi")')});`),
      repair: "autofix",
      wrong: "7",
      right: "4",
    },
    {
      fault: "a JavaScript string holds a NUL",
      rule: "no-interior-nul",
      kind: refusesNul ? "refused" : "interior",
      program: program(attempt(call("atoi", String.raw`"12\u000034"`))),
      repair: [String.raw`\u0000`, ""],
      wrong: refusesNul ? "throws" : "12",
      right: "1234",
    },
    {
      fault: "UTF-16 units are counted as bytes",
      rule: "c-string-length",
      program: program(`const out = Buffer.alloc(8);
        export const copy = (text) => ${call("memcpy", "out", "Buffer.from(text)", "text.length")};
        copy("crème");
        console.log(out.toString("utf8", 0, out.indexOf(0)));`),
      repair: "suggestion",
      wrong: "crèm",
      right: "crème",
    },
    {
      fault: "a copy is freed twice",
      rule: "c-string-ownership",
      program: program(`const copy = ${call("strdup", '"kiwi"')}; ${free} ${free} console.log("done");`),
      repair: [free, ""],
      wrong: CRASHES,
      right: "done",
    },
  ];
}

function proveAll(runtime: Runtime, proofs: readonly Proof[]) {
  for (const proof of proofs) test(`${proof.rule}: ${proof.fault}`, () => prove(runtime, proof));
}

// The programs load glibc by its Linux name.
const isLinux = process.platform === "linux";

describe.runIf(isLinux)("libc through ffi-napi", () => {
  beforeAll(installAddons);
  proveAll("node with addons", commonProofs(NAPI));

  test("an asynchronous call gives its pointer to the callback", () => {
    const program = `${NAPI.head}
      libc.strdup.async("kiwi", (error, copy) => { console.log(copy.readCString()); libc.free(copy); });`;
    expect([run("node with addons", program), lint(program)]).toEqual(["kiwi", []]);
  });
});

describe.runIf(isLinux)("libc through ffi-rs", () => {
  const loading = (name: string, value: string, isFreed: boolean) =>
    `load({ library: "c", funcName: "${name}", retType: Text, paramsType: [Text], paramsValue: [${value}], freeResultMemory: ${isFreed} })`;
  proveAll("node", [
    ...commonProofs(RS),
    {
      fault: "an owned result is copied and not freed",
      rule: "c-string-ownership",
      kind: "lostPointer",
      program: `${RS.head}\n${leaking(`${loading("strdup", "text", false)};`)}`,
      repair: [loading("strdup", "text", false), "libc.free([libc.strdup([text])])"],
      wrong: "leaks",
      right: "steady",
    },
    {
      fault: "a lent result is freed",
      rule: "c-string-ownership",
      kind: "disposesBorrowed",
      program: `${RS.head}\nconsole.log(${loading("getenv", '"NO_COLOR"', true)});`,
      repair: ["Memory: true", "Memory: false"],
      wrong: CRASHES,
      right: "1",
    },
  ]);
});

describe.runIf(isLinux)("libc through node:ffi", () => {
  if (hasNodeFfi()) proveAll("node 26", commonProofs(NODE, true));
  else skipFor("NODE_26", "Node 26");
});

describe.runIf(isLinux)("Bun's cstring", () => {
  const head = `import { dlopen } from "bun:ffi";
    const libc = dlopen("libc.so.6", {
      strlen: { args: ["cstring"], returns: "i32" }, strdup: { args: ["cstring"], returns: "cstring" }, free: { args: ["ptr"] },
    }).symbols;\n`;
  const givingText = head + attempt('libc.strlen("kiwi")');

  test("takes a JavaScript string since 1.4", () => {
    expect([run("bun", givingText), lint(givingText)]).toEqual(["4", []]);
  });

  const version = versionOfOldBun();
  if (version === undefined) return skipFor("OLD_BUN", "Bun 1.2 or 1.3");
  const lintForOld = (code: string) =>
    lintProject(code, { files: { "package.json": `{ "packageManager": "bun@${version}" }` } });

  test(`takes only bytes in ${version}`, () => {
    const proof = { fault: "", rule: "no-unterminated-c-string", kind: "refused", program: givingText };
    prove("old bun", { ...proof, repair: "suggestion", wrong: "throws", right: "4" }, lintForOld);
  });

  test(`gives a pointer that can be freed in ${version}`, () => {
    const program = String.raw`${head}const copy = libc.strdup(Buffer.from("kiwi\0")); console.log(copy.toString()); libc.free(copy.ptr);`;
    expect([run("old bun", program), lintForOld(program)]).toEqual(["kiwi", []]);
  });
});

function skipFor(variable: string, runtime: string) {
  const reason = `set ${variable} to the path of ${runtime}`;
  test(`runs on ${runtime}`, ({ skip }) => {
    console.warn(`Skipped: ${reason}.`);
    skip(reason);
  });
}
