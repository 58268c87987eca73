import { rmSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { Editor } from "./support/editor.js";
import { README_CONFIG } from "./support/manual.js";
import { Project, type Files } from "./support/project.js";
import * as samples from "./support/samples.js";

async function startEditor(files: Files): Promise<Editor> {
  const editor = await Editor.start(new Project("eslint-10-typescript-6", files));
  onTestFinished(() => editor.quit());
  return editor;
}

test.each([
  {
    kind: "suggestion",
    call: 'console.log("📦 in %.2f s", 1.5);',
    columns: [19, 23],
    title: 'Round the argument with toFixed(2) and print it with "%s".',
    repaired: 'console.log("📦 in %s s", (1.5).toFixed(2));',
  },
  {
    kind: "fix",
    call: 'sprintf("%ld files", 3);',
    columns: [9, 12],
    title: "Fix this printf/valid-format problem",
    repaired: 'sprintf("%d files", 3);',
  },
])("a $kind, chosen as a code action, clears its diagnostic", async ({ call, columns, title, repaired }) => {
  const [file, imports] = ["src/main.js", 'import { sprintf } from "sprintf-js";\n'];
  const editor = await startEditor({ "eslint.config.js": samples.UNTYPED_CONFIG, [file]: imports + call });
  editor.open(file);

  const diagnostics = await editor.diagnostics(file);
  const [start, end] = columns.map((character) => ({ line: 1, character }));
  expect(diagnostics).toMatchObject([{ code: "printf/valid-format", range: { start, end } }]);

  const [action] = await editor.codeActions(file, diagnostics[0]!);
  expect(action?.title).toContain(title);
  await editor.choose(action!);
  expect(editor.textOf(file)).toBe(imports + repaired);
  expect(await editor.diagnostics(file)).toEqual([]);
});

test.each(["projectService", "project"])(
  "with %s, the next lint of a caller sees a change to a wrapper in another file",
  async (option) => {
    const config = samples.TYPED_CONFIG.replace("projectService", option);
    const editor = await startEditor({ ...samples.TYPESCRIPT, "eslint.config.js": config });
    const callerFaults = async (): Promise<string[]> =>
      (await editor.diagnostics("src/orders.ts")).map(({ code }) => code);
    const changeWrapper = async (text: string): Promise<void> => {
      editor.type("src/log.ts", text);
      // An editor lints the buffer that is typed in, which is how the parser learns of the change.
      await editor.diagnostics("src/log.ts");
    };
    const faults = ["printf/argument-count", "printf/argument-types"];

    editor.open("src/orders.ts");
    expect(await callerFaults()).toEqual(faults);
    editor.open("src/log.ts");
    await changeWrapper(samples.NO_LONGER_A_WRAPPER);
    expect(await callerFaults()).toEqual([]);
    await changeWrapper("export function warn(template: string, ...");
    expect(await callerFaults()).toEqual([]);
    await changeWrapper(samples.WRAPPER);
    expect(await callerFaults()).toEqual(faults);
  },
);

test("without types, the next lint sees an imported file that was created, edited or deleted", async () => {
  const [caller, logger] = ["src/pay.js", "src/lib/log.js"] as const;
  const editor = await startEditor({ "eslint.config.mjs": README_CONFIG, [caller]: samples.IMPORTED_LOGGER[caller] });
  const { project } = editor;
  const faults = async (): Promise<string[]> => (await editor.diagnostics(caller)).map(({ code }) => code);
  const faultsWith = (text: string): Promise<string[]> => {
    project.write({ [logger]: text });
    return faults();
  };
  const dropsError = ["printf/argument-count"];

  editor.open(caller);
  expect(await faults()).toEqual([]);
  expect(await faultsWith(samples.PINO_LOGGER)).toEqual(dropsError);
  expect(await faultsWith("export const log = console;\n")).toEqual([]);
  expect(await faultsWith(samples.PINO_LOGGER)).toEqual(dropsError);
  expect(await faultsWith(samples.PINO_LOGGER.replace("pino();", "pino(("))).toEqual([]);
  expect(await faultsWith(samples.PINO_LOGGER)).toEqual(dropsError);
  rmSync(project.path(logger));
  expect(await faults()).toEqual([]);
});
