import { cases } from "../support/cases.js";

cases(
  "a first value in JavaScript is no type",
  `
import { sprintf } from "sprintf-js";
export function byDefault(a = null, b = false, c = () => 1, { d = null } = {}, e = { n: null }, f = { n: 1 }) {
  const copy = d;
  sprintf("%d %d %d %d %d %s", a, b, c, d, e.n, f);
  sprintf("%d %d %d", copy, a ?? d, b ? a : d);
}
export function reassigned(value) {
  let took = process.hrtime(), body = { a: 1 }, found = false;
  took = took[0] * 1000;
  body = JSON.stringify(body);
  found = value;
  sprintf("%d %s %d", took, body, found);
}
/** @param {Date} time */
export function documentedAndReassigned(time) {
  time = time.getTime();
  sprintf("%d", time);
}
export const state = { count: null, size: false, name: {} };
state.name = "x";
const { count } = state;
sprintf("%d %d %s %d", state.count, state.size, state.name, count);
export class Task {
  count = null;
  size = false;
  constructor(options) {
    this.done = false;
    Object.assign(this, options);
  }
  get length() { return null; }
  weight() { return null; }
  show() { sprintf("%d %d %d %d %d", this.count, this.size, this.done, this.length, this.weight()); }
}
sprintf("%(count)d", new Task());
/** @template T @param {T} first @returns {[T, (next: any) => void]} */
function useState(first) { return [first, () => {}]; }
const [page] = useState(null);
sprintf("%d", page);
`,
  { modes: ["js", "typed-js"] },
);

cases(
  "what JavaScript does settle is still checked",
  `
import { format } from "node:util";
import { sprintf } from "sprintf-js";
const none = null, point = { x: 1 }, usage = process.memoryUsage();
async function load() {}
class Task {
  /** @type {Error} */
  failure = new Error();
  show() { format("%d", this.failure); } // typed argument-types
}
sprintf("%d", none); // argument-types
sprintf("%s", point); // argument-types
sprintf("%s", load()); // argument-types
format("%d", load); // argument-types
format("%d", usage); // typed argument-types
format("%d", new Task()); // typed argument-types
/** @param {{ at: Date }} event */
export function documented({ at }) { sprintf("%d", at); } // typed argument-types
`,
  { modes: ["js", "typed-js"] },
);

cases(
  "a first value in an imported JavaScript file is no type",
  `
import { sprintf } from "sprintf-js";
import { state, last, load } from "./state.js";
sprintf("%d %d", state.count, last);
sprintf("%s", load()); // typed argument-types
`,
  {
    modes: ["typed", "typed-js"],
    files: {
      "state.js": `
export const state = { count: null };
export let last = false;
export async function load(value) { last = state.count = value; }`,
    },
  },
);

cases(
  "other code can undo a narrowing",
  `
import { sprintf } from "sprintf-js";
export class Cache {
  size: number | null = null;
  load() { this.size = 5; }
  afterCall() {
    if (this.size === null) {
      this.load();
      sprintf("%d of %d", this.size, this.size);
    }
  }
  async afterAwait(loading: Promise<void>) {
    this.size = null;
    await loading;
    const { size } = this, copy = this.size;
    sprintf("%d %d", size, copy);
  }
}
export function afterCallback(sizes: number[]) {
  let last: number | null = null;
  sizes.forEach((size) => (last = size));
  const copy = last;
  sprintf("%d %d", last, copy);
}
export function atOnce(result: { value: number | Error }) {
  if (result.value instanceof Error) sprintf("%d", result.value); // typed argument-types
}
`,
);

cases(
  "a narrowing that may be stale gives strict nothing to report",
  `
import { sprintf } from "sprintf-js";
export function show(job: { size: number | null }, prepare: () => void) {
  if (job.size === null) return;
  prepare();
  sprintf("%d", job.size);
}
`,
  { strict: true },
);
