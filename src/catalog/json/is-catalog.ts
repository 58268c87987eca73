import { relative } from "node:path";

export const CATALOG_FOLDERS: readonly string[] = ["locales", "locale", "i18n", "lang", "l10n", "translations"];

/** Set by `configs.json`, so that it also works where a user points its `files`. */
export const CATALOG_SETTING = "printf/json-catalog";

interface LintedFile {
  readonly cwd: string;
  readonly filename: string;
  readonly settings: Readonly<Record<string, unknown>>;
  readonly sourceCode: { readonly ast: { readonly type: string; readonly body?: unknown } };
}

/** A preset with no `files` also brings the rule to whatever other JSON a user lints, such as a test's data. */
export function isJsonCatalog({ cwd, filename, settings, sourceCode: { ast } }: LintedFile): boolean {
  // The trees of @eslint/json and of eslint-plugin-jsonc.
  const [statement] = Array.isArray(ast.body) ? (ast.body as { type?: string }[]) : [];
  if (ast.type !== "Document" && statement?.type !== "JSONExpressionStatement") return false;
  if (settings[CATALOG_SETTING] === true) return true;
  return relative(cwd, filename)
    .split(/[\\/]/)
    .some((folder) => CATALOG_FOLDERS.includes(folder));
}
