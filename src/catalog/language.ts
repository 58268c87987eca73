import type { ESLint } from "eslint";
import { CatalogError } from "./catalog-error.js";
import { decodeCatalog } from "./decode.js";
import { LineIndex } from "./line-index.js";
import { parseCatalog } from "./parse-catalog.js";
import { CATALOG_ROOT, CatalogSourceCode, type CatalogNode } from "./source-code.js";

type Language = NonNullable<ESLint.Plugin["languages"]>[string];

/** Lets ESLint read gettext `.po` files. */
export const poLanguage: Language = {
  fileType: "text",
  lineStart: 1,
  columnStart: 0,
  nodeTypeKey: "type",
  visitorKeys: { [CATALOG_ROOT]: [] },

  validateLanguageOptions() {
    // There are none, but those meant for JavaScript arrive from any config with no `files`.
  },

  parse(file) {
    let text = typeof file.body === "string" ? file.body : new TextDecoder().decode(file.body);
    try {
      text = decodeCatalog(text, file.physicalPath);
      const ast: CatalogNode = { type: CATALOG_ROOT, text, entries: parseCatalog(text) };
      return { ok: true, ast };
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      const { line, column } = new LineIndex(text).positionAt(error.offset);
      // ESLint shifts the columns of reports to count from 1, but not those of parse errors.
      return { ok: false, errors: [{ message: error.message, line, column: column + 1 }] };
    }
  },

  createSourceCode: (_file, { ast }) => new CatalogSourceCode(ast as CatalogNode),
};
