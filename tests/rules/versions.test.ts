// What each version does is held to the real package in tests/dialects. Here, that a verdict follows the version.
import { expect, it } from "vitest";
import { dialectOfPackage } from "../../src/dialects/registry.js";
import { sprintfJs } from "../../src/dialects/sprintf-js.js";
import { lint } from "../support/lint.js";

function messagesWith(name: string, version: string, code: string) {
  const files = { [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }) };
  const messages = lint(code, { files });
  expect(lint(code, { files, settings: { gate: false } }), "with the gate off").toEqual(messages);
  return messages.map(({ message }) => message).join("\n");
}

const FINE = /^$/;
const WORDPRESS = `import { sprintf } from "@wordpress/i18n";`;
const VITEST = `import { it } from "vitest";`;

it.for([
  ["@wordpress/i18n", `${WORDPRESS} sprintf("%j", [1, 2]);`, "4.58.0", FINE, "6.0.0", /"%j"/],
  [
    "@wordpress/i18n",
    `${WORDPRESS} sprintf("%d", "many");`,
    "5.26.0",
    /returns the format unfilled/,
    "6.0.0",
    /prints "0"/,
  ],
  ["@wordpress/i18n", `${WORDPRESS} sprintf("%d%", 5);`, "5.26.0", /returns the format unfilled/, "6.0.0", FINE],
  ["@wordpress/i18n", `${WORDPRESS} sprintf();`, "5.26.0", FINE, "6.0.0", /throws/],
  ["pino", `require("pino")().warn("disk", "full");`, "5.17.0", FINE, "6.0.0", /drops/],
  ["pino", `require("fastify")().log.warn("%i left", 2);`, "5.17.0", /"%i"/, "9.0.0", FINE],
  ["vitest", `${VITEST} it.each([1])("%s or %s", run);`, "3.2.0", /as it stands/, "4.0.0", /"undefined"/],
  ["sprintf-js", `require("sprintf-js").sprintf("%(id)s", { no: 1 });`, "1.0.3", /throws/, "1.1.0", /"undefined"/],
  ["sprintf-js", `require("sprintf-js").sprintf("%t", 1);`, "1.0.3", /throws/, "1.1.0", FINE],
  ["winston", `require("winston").info("hello %s", "you");`, "2.4.7", FINE, "3.0.0", /does not format/],
  ["restify-errors", `new (require("restify-errors").GoneError)("/new%20docs");`, "3.0.0", /throws/, "8.1.0", FINE],
] as const)("%s: %s", ([name, code, older, inOlder, newer, inNewer]) => {
  expect(messagesWith(name, older, code)).toMatch(inOlder);
  expect(messagesWith(name, newer, code)).toMatch(inNewer);
});

it("gives a package's dialect for a version", () => {
  expect(dialectOfPackage("i18n", () => [0, 13])).toBe(sprintfJs);
  expect(dialectOfPackage("i18n", () => undefined)?.name).toBe("fast-printf");
  expect(dialectOfPackage("left-pad", () => [1, 0])).toBeUndefined();
});
