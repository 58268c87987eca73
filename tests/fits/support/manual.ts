// The docs' own set-up, so that the tests run what a user would paste.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "./commands.js";

/** The first code block of `page` that holds `text`. */
function blockWith(page: string, text: string): string {
  const blocks = readFileSync(join(CHECKOUT, page), "utf8").matchAll(/^```\w*\n([^]*?)^```/gm);
  const code = [...blocks].find(([, code]) => code?.includes(text))?.[1];
  if (code === undefined) throw new Error(`${page} has no code block with ${text}`);
  return code;
}

export const README_INSTALL = blockWith("README.md", "npm install");
export const README_CONFIG = blockWith("README.md", "export default");

export const EXTENDS_CONFIG = blockWith("docs/integrations.md", '"printf/recommended"');
export const LEGACY_CONFIG = blockWith("docs/integrations.md", "recommended-legacy");
export const OXLINT_CONFIG = blockWith("docs/integrations.md", "jsPlugins");
export const CATALOGS_CONFIG = blockWith("docs/integrations.md", "printf.configs.json");
