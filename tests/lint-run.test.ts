import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, expect, it, vi } from "vitest";
import { oncePerRun, startLint } from "../src/project/lint-run.js";

const folder = mkdtempSync(join(tmpdir(), "lint-run-"));
const clock = { wall: 0, cpu: 0 };
vi.spyOn(performance, "now").mockImplementation(() => clock.wall);
vi.spyOn(process, "cpuUsage").mockImplementation(() => ({ user: clock.cpu * 1000, system: 0 }));

let looks = 0;
const look = oncePerRun(() => ++looks);

/** Whether the lint of a file looks at the disk anew. */
function looksAgain(name: string, text = "saved", projectSize = 1) {
  const before = looks;
  startLint(join(folder, name), text);
  for (let file = 0; file < projectSize; file++) look(file);
  return looks > before;
}

const lintMany = (count: number, projectSize?: number) =>
  Array.from({ length: count }, (_, file) => looksAgain(`${file}.js`, "saved", projectSize));

beforeEach(() => void (clock.wall += 1000));
afterAll(() => rmSync(folder, { recursive: true }));

it("takes the disk to stand still from the eleventh file in a row", () => {
  expect(lintMany(12).indexOf(false)).toBe(10);
});

it("does so from the third in a large project", () => {
  expect(lintMany(4, 1000)).toEqual([true, true, false, false]);
});

it("looks again after a pause, but not after a slow lint", () => {
  lintMany(12);
  clock.wall += 5000;
  clock.cpu += 5000;
  expect(looksAgain("slow.js")).toBe(false);
  clock.wall += 300;
  expect(looksAgain("later.js")).toBe(true);
});

it("looks again for a file that was linted before", () => {
  lintMany(12);
  expect(looksAgain("11.js")).toBe(true);
});

it("does not look again for the passes of --fix", () => {
  writeFileSync(join(folder, "11.js"), "\uFEFFsaved");
  lintMany(12);
  expect([looksAgain("11.js", "fixed"), looksAgain("11.js", "fixed twice"), looksAgain("next.js")]).not.toContain(true);
});

it("looks again for a file that was saved with new text", () => {
  lintMany(12);
  writeFileSync(join(folder, "11.js"), "edited");
  expect(looksAgain("11.js", "edited")).toBe(true);
});
