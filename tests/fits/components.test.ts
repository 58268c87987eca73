import type { Linter } from "eslint";
import { describe, expect, test } from "vitest";
import { Project } from "./support/project.js";
import * as samples from "./support/samples.js";

// The markup comes first, so that an offset into the script alone would be wrong.
const FRAMEWORKS = [
  { extension: "vue", markup: "<template><p>größe 📦 100%</p></template>", script: "script setup" },
  { extension: "svelte", markup: "<p>größe 📦 100%</p>", script: "script" },
];

function withFirstSuggestion(text: string, message: Linter.LintMessage | undefined): string | undefined {
  const fix = message?.suggestions?.[0]?.fix;
  return fix && text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
}

describe.each(FRAMEWORKS)("$extension", ({ extension, markup, script }) => {
  const file = `App.${extension}`;
  const config = (parserOptions: string): string => `import printf from "eslint-plugin-printf";
    import tseslint from "typescript-eslint";
    import parser from "${extension}-eslint-parser";
    export default [
      printf.configs.recommended,
      { files: ["**/*.${extension}"], languageOptions: { parser, parserOptions: ${parserOptions} } },
    ];`;

  test("untyped", async () => {
    const component = `${markup}
<${script}>
  import koffi from "koffi";
  const warn = (template, ...values) => console.warn(template, ...values);
  console.log("took %.2f s", 1.5);
  warn(\`%s of %d\`, "one");
  warn("%s of %d", "one", 2);
  const puts = koffi.load("libc.so.6").func("int puts(const char *text)");
  puts("hello\\0world");
</script>
`;
    const files = { "eslint.config.js": config("{}"), [`src/${file}`]: component };
    const project = new Project("eslint-10-typescript-6", files);
    const messages = await project.lint();
    expect(project.summarize(messages)).toEqual([
      `${file}:5 valid-format %.2f`,
      `${file}:6 argument-count %d`,
      `${file}:9 no-interior-nul \\0`,
    ]);
    expect(withFirstSuggestion(component, messages[file]?.[0])).toBe(
      component.replace('%.2f s", 1.5', '%s s", (1.5).toFixed(2)'),
    );
  });

  test.each(["tseslint.parser", '"@typescript-eslint/parser"', '{ js: "espree", typescript: tseslint.parser }'])(
    "typed, with wrappers in .ts files and parser: %s",
    async (parser) => {
      const component = `${markup}
<${script} lang="${parser.includes("typescript:") ? "typescript" : "ts"}">
  import { complain, Logger, totals } from "./logger.js";
  complain("took %.2f s", totals().count);
  complain("%s of %d", "one");
  new Logger().info("sum %j", totals().sum);
  const local = (template: string, ...values: unknown[]) => complain(template, ...values);
  local("%s of %i", "one");
  local("%s of %d", "one", totals().count);
</script>
`;
      const project = new Project("eslint-10-typescript-6", {
        ...samples.TYPESCRIPT,
        "eslint.config.js": config(
          `{ parser: ${parser}, projectService: true, extraFileExtensions: [".${extension}"] }`,
        ),
        [`src/${file}`]: component,
      });
      const messages = await project.lint();
      expect(project.summarize(messages)).toEqual([
        `${file}:4 valid-format %.2f`,
        `${file}:5 argument-count %d`,
        `${file}:6 argument-types totals().sum`,
        `${file}:8 argument-count %i`,
      ]);
      expect(withFirstSuggestion(component, messages[file]?.[0])).toBe(
        component.replace('%.2f s", totals().count', '%s s", totals().count.toFixed(2)'),
      );
    },
  );
});
