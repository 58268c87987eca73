import { expect } from "vitest";
import { applyFix, lint as lintAlone } from "./lint.js";
import { run, type Runtime } from "./run.js";

/** A program with one fault, and what it prints before and after the repair. */
export interface Proof {
  readonly fault: string;
  readonly rule: string;
  readonly program: string;
  /** The rule's own repair, or where it has none, a text and what replaces it. */
  readonly repair: "autofix" | "suggestion" | readonly [from: string, to: string];
  /** The message id, where the proof is of one kind of report. */
  readonly kind?: string;
  readonly wrong: string;
  readonly right: string;
}

export function prove(runtime: Runtime, proof: Proof, lint = lintAlone): void {
  const { rule, program, repair, wrong, right } = proof;
  expect(run(runtime, program)).toBe(wrong);
  const messages = lint(program);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([`printf/${rule}`]);
  if (proof.kind) expect(messages[0].messageId).toBe(proof.kind);

  const offered = { autofix: messages[0]?.fix, suggestion: messages[0]?.suggestions?.[0]?.fix };
  const kind = offered.autofix ? "autofix" : offered.suggestion ? "suggestion" : "none";
  expect(kind).toBe(typeof repair === "string" ? repair : "none");
  const repaired = typeof repair === "string" ? applyFix(program, offered[repair]!) : program.replace(...repair);
  expect(lint(repaired)).toEqual([]);
  expect(run(runtime, repaired)).toBe(right);
}
