import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import * as limits from "../src/analysis/limits.js";
import printf from "../src/index.js";
import { parseFormat } from "../src/parse-format.js";
import * as projectLimits from "../src/project/limits.js";
import { lint, ROOT, type LintOptions } from "./support/lint.js";

// In an example, each faulty line ends in `// wrong` (on a rule's page) or `// reported by <rule>`.
// A `text` block right after an example shows some of its messages, one a line.
// An example that starts with `// <file name>` is that file, for the examples that follow it in its section.
const MARK = /\/\/ (?:wrong\b|reported by ([\w-]+))/;
const FILE_NAME = /^\/\/ ([\w.]+\.[jt]s)\n/;
const CONFIG = "eslint.config.js";

const RULES = Object.keys(printf.rules);
const DOCS = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll("\\", "/")}`);

interface Block {
  heading: string;
  language: string;
  code: string;
  messages?: string[];
}

const read = (page: string) => readFileSync(join(ROOT, page), "utf8");
const withoutCode = (page: string) => read(page).replace(/^```[^]*?^```/gm, "");
const headingsOf = (page: string) => [...withoutCode(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading);

function blocksOf(page: string): Block[] {
  let heading = "";
  return [...read(page).matchAll(/^#+ (.*)|^```(\w*)\n([^]*?)^```/gm)].flatMap(([, title, language, code]) => {
    heading = title ?? heading;
    return title ? [] : { heading, language, code };
  });
}

function examplesOf(page: string): Block[] {
  return blocksOf(page).flatMap((block, index, blocks) => {
    const next = blocks[index + 1];
    const showsMessages = next?.language === "text" && next.heading === block.heading;
    const messages = showsMessages ? next.code.trimEnd().split("\n") : undefined;
    return ["js", "ts"].includes(block.language) ? { ...block, messages } : [];
  });
}

/** Runs an example module, with `imports` for what it imports, and gives its default export. */
function evaluate(code: string, imports: Record<string, unknown>) {
  const body = code.replace(/^import .*/gm, "").replace("export default", "return");
  return new Function(...Object.keys(imports), body)(...Object.values(imports));
}

function optionsFor(example: Block, earlier: Block[]): LintOptions {
  const { [CONFIG]: config, ...files } = Object.fromEntries(
    earlier
      .filter(({ heading, code }) => heading === example.heading && FILE_NAME.test(code))
      .map(({ code }) => [FILE_NAME.exec(code)![1], code]),
  );
  const configs: { settings?: { printf: unknown } }[] = config ? evaluate(config, { printf }) : [];
  return {
    mode: Object.keys(files).length > 0 ? "typed" : example.language === "ts" ? "untyped" : "js",
    strict: example.heading === "`strict`",
    settings: configs.find(({ settings }) => settings)?.settings?.printf,
    files,
  };
}

function checkExamples(page: string, ownRule?: string) {
  const examples = examplesOf(page);
  for (const [index, example] of examples.entries()) {
    const lines = example.code.split("\n");
    const expected = lines.flatMap((line) => {
      const mark = MARK.exec(line);
      return mark ? `printf/${mark[1] ?? ownRule}: ${line}` : [];
    });
    const reports = (options: LintOptions) =>
      lint(example.code, options).map(({ ruleId, line }) => `${ruleId}: ${lines[line - 1]}`);

    const isInNoPreset = ownRule && !printf.rules[ownRule].meta?.docs?.recommended;
    const rules = isInNoPreset ? { [`printf/${ownRule}`]: "error" as const } : {};
    const options = { ...optionsFor(example, examples.slice(0, index)), rules };
    expect.soft(reports(options), example.heading).toEqual(expected);
    if (ownRule && example.messages) {
      const real = lint(example.code, options).map(({ message }) => message);
      for (const message of example.messages) expect.soft(real, example.heading).toContain(message);
    }
    if (options.strict) expect.soft(reports({ ...options, strict: false }), "without strict").toEqual([]);
    if (ownRule) expect.soft(expected.length === 0, example.heading).toBe(example.heading === "Right");
  }
}

describe.each(RULES)("the page of %s", (rule) => {
  const page = `docs/rules/${rule}.md`;

  it("has wrong and right examples, and a heading for each option", () => {
    const [options] = printf.rules[rule].meta?.schema as { properties: object }[];
    const headings = ["Wrong", "Right", ...Object.keys(options?.properties ?? {}).map((name) => `\`${name}\``)];
    const blocks = blocksOf(page).filter(({ language }) => language !== "sh");
    expect([...new Set(blocks.map(({ heading }) => heading))]).toEqual(headings);
  });

  it("shows what the rule does", () => checkExamples(page, rule));

  it("shows a message, and none without its example", () => {
    const shown = blocksOf(page).filter(({ language }) => language === "text");
    expect(shown).not.toHaveLength(0);
    expect(examplesOf(page).filter(({ messages }) => messages)).toHaveLength(shown.length);
  });
});

it("has no page for a rule that does not exist", () => {
  expect(readdirSync(join(ROOT, "docs/rules")).sort()).toEqual(RULES.map((rule) => `${rule}.md`).sort());
});

it.for(["docs/own-functions.md", "docs/c-strings.md", "docs/verdicts.md"])("%s shows what the rules do", (page) =>
  checkExamples(page),
);

describe("the README", () => {
  const [fault, config] = examplesOf("README.md");

  it("shows the real report", () => {
    const shown = blocksOf("README.md").find(({ language }) => language === "text");
    // As ESLint's default formatter prints it.
    const reports = lint(fault.code).map(
      ({ line, column, message, ruleId }) => `${line}:${column}  error  ${message.replace(/\.$/, "")}  ${ruleId}\n`,
    );
    expect(shown?.code).toBe(reports.join(""));
  });

  it("shows the config that gives it", () => {
    const parser = "the TypeScript parser";
    expect(evaluate(config.code, { printf, tseslint: { parser } })).toEqual([
      printf.configs.recommended,
      { files: ["**/*.{ts,mts,cts,tsx}"], languageOptions: { parser } },
    ]);
  });

  it.for(DOCS)("links to %s", (page) => expect(read("README.md")).toContain(`](${page})`));
});

it("shows what parseFormat returns", () => {
  const [{ code }] = examplesOf("docs/dialects.md");
  const checked = code.replace(/^(.*); \/\/ (.*)$/gm, "expect($1).toEqual($2);");
  expect(checked).not.toBe(code);
  evaluate(checked, { parseFormat, expect });
});

it("states each limit of the analysis", () => {
  const section = read("docs/verdicts.md").split("## Limits of the analysis")[1];
  const stated = [...section.matchAll(/\| +([\d,]+) \|$/gm)].map(([, number]) => Number(number.replaceAll(",", "")));
  expect(stated.sort()).toEqual(Object.values({ ...limits, ...projectLimits }).sort());
});

it.for(["README.md", "CONTRIBUTING.md", ...DOCS])("the links in %s resolve", (page) => {
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const text = withoutCode(page).replace(/`[^`\n]*`/g, "");
  const broken = [...text.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor !== undefined && !headingsOf(target).map(anchorOf).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
