const MODULE_SYNTAX = /^\s*(import\s*[\w{*"']|export\s*[{*]|export\s+\w)|\bimport\.meta\b/m;

/** Whether a published `.js` file is to be parsed as an ES module, and not as CommonJS. */
export function hasModuleSyntax(text: string): boolean {
  return MODULE_SYNTAX.test(text);
}
