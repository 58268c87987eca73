// Code of any size for the format rules, for the growth rows. Each repeats what a rule might search again at every use.

type File = readonly [path: string, text: string];

const IMPORTS = 'import { sprintf } from "sprintf-js";\nimport pino from "pino";\nconst log = pino();\n';
const DEBUG = 'import createDebug from "debug";\nconst debug = createDebug("app");\n';

function times(count: number, piece: (index: string) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => piece(String(index))).join(separator);
}

function script(code: string): File[] {
  return [["a.js", IMPORTS + code]];
}

/** Each gives the files of a package. A size of 1 takes some tens of milliseconds. */
export const FORMAT_WORKLOADS: Readonly<Record<string, (size: number) => File[]>> = {
  "writes to one format variable": (size) =>
    script(`let f;\n${times(200 * size, (n) => `f = "%s ${n}"; sprintf(f, 1);`)}`),

  "writes to one variable in a message": (size) =>
    script(`let part;\n${times(200 * size, (n) => `part = read(${n}); log.info("at " + part, 1);`)}`),

  "writes to one counter": (size) => script(`let n = 0;\n${times(200 * size, () => 'n++; sprintf("step " + n);')}`),

  "writes to one property": (size) =>
    script(times(200 * size, (n) => `job${n}.state = "done"; sprintf("now " + task${n}.state);`)),

  "entries of a table of formats": (size) =>
    script(
      `const TEXTS = { ${times(200 * size, (n) => `k${n}: "text ${n}"`, ", ")} };\n${times(200 * size, () => "sprintf(TEXTS[key]);")}`,
    ),

  "functions that drop an error": (size) =>
    script(times(200 * size, (n) => `function f${n}(id, error) { /* ${n} */ log.error(\`no user \${id}\`, error); }`)),

  "wrappers that forget the spread": (size) =>
    script(times(200 * size, (n) => `function f${n}(text, ...values) { console.log(text, values); }\nf${n}("%s", 1);`)),

  "reads of one formatted text": (size) =>
    script(`let line;\n${times(200 * size, () => 'line = log.info("%s %s", 1); use(line, 1);')}`),

  "calls in one wrapper": (size) =>
    script(
      `function say(text, ...values) {\n${times(200 * size, () => "if (values.length) log.info(text, ...values);")}\n}\nsay("%s %s", 1);`,
    ),

  "reports among comments": (size) => script(times(200 * size, (n) => `// ${n}\nnew Error("bad %s", ${n});`)),

  "spaces in a dropped argument": (size) =>
    script(times(10, () => `log.info("saved", "${" ".repeat(20_000 * size)}");`)),

  "names in one format": (size) =>
    script(
      `sprintf("${times(500 * size, (n) => `%(key${n})s %(kye${n})s`, " ")}", { ${times(500 * size, (n) => `key${n}: 1`, ", ")} });`,
    ),

  "names in one test title": (size) =>
    script(
      `it.each([{ ${times(500 * size, (n) => `key${n}: 1`, ", ")} }])("${times(500 * size, (n) => `$unknown${n}`, " ")}", run);`,
    ),

  "faults in one format": (size) =>
    script(
      ["%q ", "%(", "% ", "%1", "%.2f"]
        .map((piece) => `sprintf("${piece.repeat(2000 * size)}", 1); log.info("${piece.repeat(2000 * size)}%s", 1);`)
        .join("\n"),
    ),

  "flags in one placeholder": (size) =>
    script(
      ["0", " ", "-", "1"]
        .map(
          (flag) => `sprintf("%${flag.repeat(20_000 * size)}", 1); console.log("%${flag.repeat(20_000 * size)}y", 1);`,
        )
        .join("\n"),
    ),

  "arguments of one call": (size) =>
    script(
      `sprintf("${"%d ".repeat(1000 * size)}", ${times(1000 * size, () => '"a"', ", ")});\nlog.info("saved", ${times(1000 * size, (n) => n, ", ")});`,
    ),

  "values in one template": (size) =>
    script(times(5, () => `log.info(\`${times(200 * size, (n) => `v${n} \${v${n}}`, " ")}\`, error);`)),

  "`formatters[` in a comment": (size) => [
    ["a.js", `${DEBUG}/* ${"formatters[".repeat(5000 * size)} */\ndebug("id %x", 1);`],
  ],

  "files with an unknown debug letter": (size) =>
    Array.from({ length: 100 * size }, (_, file) => [`${String(file)}.js`, `${DEBUG}debug("id %x", 1);`]),
};
