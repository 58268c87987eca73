// Holds verdicts, messages and repairs to what the real libraries print.
import { createRequire } from "node:module";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { dependingOn, jsonCatalog, lintLast, repaired } from "./project.js";

const require = createRequire(import.meta.url);

function withI18n(text, values) {
  const { I18n } = require("i18n");
  return new I18n({ staticCatalog: { de: { key: text } }, defaultLocale: "de" }).__("key", ...values);
}

function withY18n(text, values) {
  const y18n = require("y18n")({ locale: "de", updateFiles: false });
  y18n.updateLocale({ key: text });
  return y18n.__("key", ...values);
}

const sprintfOf = (name) => (text, values) => require(name).sprintf(text, ...values);

const LIBRARIES = [
  { name: "sprintf-js", version: "1.1.3", format: sprintfOf("sprintf-js") },
  { name: "jed", version: "1.1.1", format: sprintfOf("jed") },
  { name: "@wordpress/i18n", version: "6.29.0", format: sprintfOf("@wordpress/i18n") },
  { name: "@wordpress/i18n", version: "5.26.0", format: sprintfOf("wordpress-i18n-5") },
  { name: "i18n", version: "0.15.4", format: withI18n },
  { name: "y18n", version: "5.0.8", format: withY18n },
];

const SOURCES = [
  { source: "A %s B", values: ["Quill"], right: ["%s"] },
  { source: "A %s B %d C", values: ["Quill", 731], right: ["%s", "%d"] },
  { source: "A %1$s B %2$s C", values: ["Quill", "Zebra"], right: ["%2$s", "%1$s"] },
  { source: "A %(who)s B %(n)d C", values: [{ who: "Quill", n: 731 }], right: ["%(n)d", "%(who)s"] },
];

const SLIPS = [
  (text) => text,
  (text) => text,
  (text) => text,
  () => "",

  (text) => text.replace("%", "% "),
  (text) => text.replace("%", "％"),
  (text) => text.replace(/s$/, "d"),
  (text) => text.replace(/d$/, "s"),
  (text) => text.replace(/d$/, "i"),
  (text) => text.replace(/s$/, "S"),
  (text) => text.replace("who", "wer"),
  (text) => text.replace(/\d/, "3"),
  (text) => text.replace(/[$)]s$/, (end) => end[0]),
  (text) => `${text} 5 %!`,
  (text) => `${text} 5%%`,
];

const samples = fc
  .sample(fc.tuple(fc.constantFrom(...SOURCES), fc.array(fc.constantFrom(...SLIPS), { minLength: 2, maxLength: 2 })), {
    seed: 1,
    numRuns: 600,
  })
  .map(([sample, slips]) => ({
    ...sample,
    text: `Ü ${sample.right.map((text, at) => slips[at](text)).join(" Ö ")} Ä`,
  }))
  .concat(SOURCES.map((sample) => ({ ...sample, text: `Ü ${sample.right.join(" Ö ")} Ö %3$s Ö Ä` })));

/** `wrong` unless every value is printed inside the text, and nothing stands in for one. */
function outcomeOf(format, text, values) {
  let printed;
  try {
    printed = format(text, values);
  } catch {
    return "throws";
  }
  const showsAll = values
    .flatMap((value) => (typeof value === "object" ? Object.values(value) : value))
    .every((value) => printed.includes(value));
  const hasJunk = /undefined|NaN|object|[%％] ?[\w(]|\b0\b|\S {2}\S/.test(printed.replace(/^Ü {2}|Ö {2}Ä/g, ""));
  return showsAll && !hasJunk && /[ÄBC]$/.test(printed) ? "right" : "wrong";
}

test.for(LIBRARIES)("agrees with $name $version", async ({ name, version, format }) => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const usable = samples.filter(({ source, values }) => outcomeOf(format, source, values) === "right");
  const catalog = jsonCatalog(usable.map(({ source, text }) => [source, text]));
  const installed = { [`node_modules/${name}/package.json`]: JSON.stringify({ version }) };
  const reports = await lintLast({ ...dependingOn({ [name]: "*" }), ...installed, "locales/de.json": catalog });

  const disagreements = usable.flatMap(({ source, text, values }, index) => {
    const outcome = outcomeOf(format, text, values);
    const report = reports.find(({ line }) => line === index + 2);
    const fixed = report && repaired(catalog, report);
    const problem =
      (outcome === "right") === Boolean(report)
        ? "verdict"
        : /throws|if that is text/.test(report?.message) && /throws/.test(report.message) !== (outcome === "throws")
          ? "message"
          : fixed && outcomeOf(format, Object.values(JSON.parse(fixed))[index], values) !== "right"
            ? "repair"
            : undefined;
    return problem ? `${problem}: ${source} | ${text} | ${outcome} | ${report?.message}` : [];
  });
  logged.mockRestore();
  expect([...new Set(disagreements)]).toEqual([]);
  expect(reports.filter(({ suggestions }) => suggestions).length).toBeGreaterThan(10);
  expect(usable.length - reports.length).toBeGreaterThan(10);
});
