import type { Dialect } from "../../../src/dialects/dialect.js";
import type { ParsedFormat } from "../../../src/parse-format.js";

/** Arguments are source text, so that a call can be sent to another runtime or written to a file. */
export type Call = readonly [format: string, ...args: string[]];

/** What a call printed, or null when it threw. */
export type Printed = string | null;

export type Run = (calls: readonly Call[]) => Printed[];

/** Input on which a library does something that its table does not describe. */
export interface Quirk {
  readonly name: string;
  readonly reason: string;
  readonly applies: (call: Call, parsed: ParsedFormat) => boolean;
}

export interface Library {
  readonly name: string;
  readonly dialect: Dialect;
  readonly run: Run;
  /** The letters for which the table leaves out wrong kinds, since the value may never reach the format. */
  readonly isLenientOn?: RegExp;
  /** The arguments that it prints after the text, where it counts them in a way of its own. */
  readonly appends?: (call: Call, parsed: ParsedFormat) => readonly string[];
  readonly quirks?: readonly Quirk[];
}

export function inProcess(print: (format: string, args: unknown[]) => string): Run {
  return (calls) =>
    calls.map(([format, ...sources]) => {
      const args = new Function(`return [${sources.join()}]`)() as unknown[];
      try {
        return print(format, args);
      } catch {
        return null;
      }
    });
}

/** Runs the calls in one batch, since a runtime is slow to start, and gives a way to look up each result. */
export function runAll(run: Run, calls: readonly Call[]): (call: Call) => Printed {
  const distinct = new Map(calls.map((call) => [JSON.stringify(call), call]));
  const printed = run([...distinct.values()]);
  const results = new Map([...distinct.keys()].map((key, index) => [key, printed[index]]));
  return (call) => {
    const result = results.get(JSON.stringify(call));
    if (result === undefined) throw new Error(`No result for ${JSON.stringify(call)}.`);
    return result;
  };
}
