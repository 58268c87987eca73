// Matches a callee with the `name` and `from` of an entry in the settings.
import { dirname, resolve } from "node:path";
import { locateScript, withoutExtension } from "../../project/locate-script.js";
import { moduleName } from "../../project/project-file.js";
import { warnOnce } from "../../project/warn-once.js";
import { lastNameOf } from "../../syntax/ast.js";
import { memoized, type Analysis } from "../analysis.js";
import type { Invocation } from "../calls/invocation.js";
import { spellingsOf } from "../origins/spellings.js";
import type { Named } from "../settings.js";

export function isNamed(analysis: Analysis, invocation: Invocation, entry: Named): boolean {
  const { callee, origin } = invocation;
  const isWhole = (path: string): boolean =>
    [entry.name, ...defaultsOf(entry)].includes(path.replaceAll("()", "").slice(1));
  if (importPathsOf(analysis, invocation, entry).some(isWhole)) return true;
  if (entry.from === undefined) return withoutThis(spellingsOf(analysis, callee)[0] ?? "") === withoutThis(entry.name);
  const isDefinedThere = isFile(analysis, entry, analysis.sourceOf(origin.definition).filename);
  return isDefinedThere && origin.kind === "local" && lastNameOf(callee) === entry.name.split(".").at(-1);
}

/** Each path that may lead on from the entry's value to the callee: `.child().info`. */
export function pathsAfter(analysis: Analysis, invocation: Invocation, entry: Named): string[] {
  const after = (path: string, start: string): string[] =>
    path.startsWith(start) && /^([.(]|$)/.test(path.slice(start.length)) ? [path.slice(start.length)] : [];
  const starts = [entry.name, ...defaultsOf(entry)].map((name) => name && `.${name}`);
  const isHere = entry.from === undefined || isFile(analysis, entry, analysis.sourceOf(invocation.callee).filename);
  return [
    ...(isHere ? spellingsOf(analysis, invocation.callee) : []).flatMap((path) =>
      after(withoutThis(path), withoutThis(entry.name)),
    ),
    ...importPathsOf(analysis, invocation, entry).flatMap((path) => starts.flatMap((start) => after(path, start))),
  ];
}

/** With `from`, the first part of the name may be what the user calls the default export. */
function defaultsOf({ name, from }: Named): string[] {
  return from === undefined ? [] : [name.replace(/^[^.]+\.?/, "")];
}

function withoutThis(name: string): string {
  return name.replace(/^this\./, "");
}

/** The callee's path from each module that it was reached through, if that is the entry's `from`. */
function importPathsOf(analysis: Analysis, { origin }: Invocation, entry: Named): string[] {
  const imports = (origin.via ?? []).map(({ specifier, file, path }) => ({ specifier, file: file.filename, path }));
  if (origin.kind === "external") {
    const folder = dirname(analysis.sourceOf(origin.definition).filename);
    imports.push({
      specifier: origin.module,
      file: origin.module.startsWith(".") ? resolve(folder, origin.module) : "",
      path: origin.path,
    });
  }
  const { from } = entry;
  return imports
    .filter(
      ({ specifier, file }) => from === undefined || specifier === moduleName(from) || isFile(analysis, entry, file),
    )
    .map(({ path }) => path);
}

function isFile(analysis: Analysis, entry: Named, file: string): boolean {
  return file !== "" && withoutExtension(file) === fileNamedBy(analysis, entry);
}

/** A path starts at the config file. ESLint does not say where that is, but it is at or above both places tried. */
const fileNamedBy = memoized(
  ({ cwd, source, project }, { from = "" }: Named): string | undefined => {
    const found = locateScript(cwd, from) ?? locateScript(dirname(source.filename), from);
    const target = found === undefined ? project.resolve(source.filename, from) : undefined;
    return withoutExtension(found ?? (target?.kind === "file" ? target.file.path : resolve(cwd, from)));
  },
  () => undefined,
);

/** An entry that can match nothing is worth a word, but must not stop the lint. */
export function warnOfUselessEntries({ settings, cwd, source }: Analysis): void {
  for (const { name, from, key } of [...settings.functions, ...settings.loggers, ...settings.cStrings]) {
    if (/[*{},|]|\[(?!\])/.test(name)) {
      const advice =
        'To declare all of a logger\'s methods, add { name: "logger", like: "pino" } to settings.printf.loggers.';
      warnOnce(
        `${key}.name is "${name}", which matches nothing: a name is taken as written, not as a pattern. ${advice}`,
      );
    }
    if (
      from?.startsWith(".") &&
      (locateScript(cwd, from) ?? locateScript(dirname(source.filename), from)) === undefined
    ) {
      warnOnce(
        `${key}.from is "${from}", but there is no such file in ${cwd} or a folder above it. Write the path from your ESLint config.`,
      );
    }
  }
}
