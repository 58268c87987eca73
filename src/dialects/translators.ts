import type { Dialect, Export } from "./dialect.js";
import { gjs } from "./gjs.js";
import { sprintfJs } from "./sprintf-js.js";
import { wordpress } from "./wordpress.js";

/** A gettext-style function. The text that it returns stands for the text that it is given. */
export interface Translator extends Export {
  /** The index of the text, or of its singular and plural forms. */
  readonly forms: readonly number[];
  /** The dialect in which its texts are read when no format call says otherwise. */
  readonly dialect: Dialect;
}

function wordpressFunctions(names: string, forms: readonly number[]): Translator[] {
  return [
    { from: ["@wordpress/i18n"], path: new RegExp(String.raw`^(\.createI18n\(\)|\.defaultI18n|<I18n>)?\.(${names})$`) },
    { from: ["@wordpress/react-i18n"], path: new RegExp(String.raw`^\.useI18n\(\)\.(${names})$`) },
    { from: ["global"], path: new RegExp(String.raw`^\.wp\.i18n\.(${names})$`) },
  ].map((where) => ({ ...where, forms, dialect: wordpress }));
}

/** Django's catalog and GJS define these as globals. */
const GETTEXT_MODULES = ["node-gettext", "jed", "gettext.js", "gettext", "ttag", "global"];

function gettextFunction(name: string, forms: readonly number[]): Translator {
  return {
    from: GETTEXT_MODULES,
    path: new RegExp(String.raw`^(\.\w+)?(\(\))?\.${name}$|^<\w*>\.${name}$`),
    forms,
    dialect: sprintfJs,
  };
}

const EXTENSION_MODULES = [
  "resource:///org/gnome/shell/extensions/extension.js",
  "resource:///org/gnome/Shell/Extensions/js/extensions/prefs.js",
];

/** The shell has `_` and `C_` as globals. An extension imports its own, or takes them from `imports`. */
const GNOME_SHELL: readonly Translator[] = [
  { name: "gettext", alias: "_", forms: [0] },
  { name: "pgettext", alias: "C_", forms: [1] },
  { name: "ngettext", forms: [0, 1] },
].flatMap(({ name, alias, forms }) => [
  { from: EXTENSION_MODULES, path: new RegExp(`^\\.${name}$`), forms, dialect: gjs },
  {
    from: ["global"],
    path: new RegExp(`^\\.(imports\\..*\\.${name}${alias ? `|${alias}` : ""})$`),
    forms,
    dialect: gjs,
  },
]);

export const TRANSLATORS: readonly Translator[] = [
  ...wordpressFunctions("__|_x", [0]),
  ...wordpressFunctions("_n|_nx", [0, 1]),
  ...GNOME_SHELL,
  gettextFunction("gettext", [0]),
  gettextFunction("[dp]gettext", [1]),
  gettextFunction("dpgettext", [2]),
  gettextFunction("ngettext", [0, 1]),
  gettextFunction("(dn|np)gettext", [1, 2]),
  gettextFunction("dnpgettext", [2, 3]),
];
