// Loads the packages that read other files on first use, since most of their weight is native code.
import { createRequire } from "node:module";
import { warnOnce } from "./warn-once.js";

interface Packages {
  "oxc-resolver": typeof import("oxc-resolver");
  "oxc-parser": typeof import("oxc-parser");
  "@typescript-eslint/scope-manager": typeof import("@typescript-eslint/scope-manager");
}

const loaded: Partial<Packages> = {};
let hasFailed = false;

/** Undefined once any of them has failed to load, which is said once. */
export function load<Name extends keyof Packages>(name: Name): Packages[Name] | undefined {
  if (hasFailed) return undefined;
  try {
    return (loaded[name] ??= createRequire(import.meta.url)(name) as Packages[Name]);
  } catch (error) {
    hasFailed = true;
    const [cause] = (error instanceof Error ? error.message : String(error)).split("\n");
    warnOnce(
      `each file is checked on its own, since ${name} did not load (${cause ?? ""}). ` +
        "Following imports needs Node 20.19 or later. To do without, set settings.printf.followImports to false.",
    );
    return undefined;
  }
}
