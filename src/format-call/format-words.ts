import { GLOBAL } from "../analysis/origins/origin.js";
import { anyOf } from "../analysis/words.js";
import { CALLEES } from "../dialects/registry.js";

/** The libraries in which a call can be wrong without any `%`: they drop an argument, or throw on run-time text. */
export const FUSSY_MODULES: ReadonlySet<string> = new Set(
  CALLEES.filter(({ dialect }) => !["appended", "expected"].includes(dialect.surplus))
    .flatMap(({ from }) => from)
    .filter((module) => module !== GLOBAL),
);

const SPECIFIER = String.raw`(?:["':]|:/)(?:${[...FUSSY_MODULES].join("|")})|/fmt(?:@[^/]*)?/printf(?:\.ts)?`;
const ENDINGS = [...new Set([...FUSSY_MODULES, "printf.ts"].map((name) => name.slice(-4)))].join("|");

/** Shows that a file names one of them. The search leads with their endings, which are far rarer than quotes. */
export const FUSSY_WORDS = new RegExp(String.raw`(?:${ENDINGS})["'@](?<=(?:${SPECIFIER}).)|wp\.i18n`);

/** Shows that a file may have a format in it. */
export const CONVERSION = anyOf(["%"], /%[-+#.\d*$]*[hlz]*[a-zOXEGIL](?![\dA-F]%)|%\(/);
