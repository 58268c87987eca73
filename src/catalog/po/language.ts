import type { ESLint } from "eslint";
import { SCRIPT_OPTIONS, withScriptStandIns } from "../script-stand-ins.js";
import { CatalogError } from "./catalog-error.js";
import { decodeCatalog } from "./decode.js";
import { parseCatalog } from "./parse-catalog.js";
import { PO_ROOT, PoSourceCode, poNode, type PoNode } from "./source-code.js";

type Language = NonNullable<ESLint.Plugin["languages"]>[string];

/** Lets ESLint read gettext `.po` files. */
export const poLanguage: Language = {
  fileType: "text",
  lineStart: 1,
  columnStart: 0,
  nodeTypeKey: "type",
  defaultLanguageOptions: SCRIPT_OPTIONS,
  visitorKeys: { [PO_ROOT]: [] },

  validateLanguageOptions() {
    // There are none, but those meant for JavaScript arrive from any config with no `files`.
  },

  parse(file) {
    const body = typeof file.body === "string" ? file.body : new TextDecoder().decode(file.body);
    let text = body;
    try {
      text = decodeCatalog(text, file.physicalPath);
      // An edit of text that was decoded wrongly would land elsewhere, and be saved in another charset.
      const isEditable = text === body && !body.includes("\uFFFD");
      return { ok: true, ast: poNode(text, parseCatalog(text), isEditable) };
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      const { line, column } = new PoSourceCode(poNode(text, [], false)).getLocFromIndex(error.offset);
      // ESLint shifts the columns of reports to count from 1, but not those of parse errors.
      return { ok: false, errors: [{ message: error.message, line, column: column + 1 }] };
    }
  },

  createSourceCode: (_file, { ast }) => withScriptStandIns(new PoSourceCode(ast as PoNode)),
};
