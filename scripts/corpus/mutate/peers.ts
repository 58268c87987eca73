import type { Linter, Rule } from "eslint";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PEERS } from "../paths.js";
import { installPeers } from "../peers.js";

const VERSIONS = { "@wordpress/eslint-plugin": "26.0.0", "eslint-plugin-pino": "1.0.3" };

export const WORDPRESS_RULE = "@wordpress/valid-sprintf";
export const PINO_RULE = "pino/correct-args-position";

/** Installs the peers if need be, and returns a config with their two rules on. */
export function loadPeers(): Linter.Config {
  const require = createRequire(join(installPeers(join(PEERS, "mutate"), VERSIONS), "package.json"));

  // By path, since the WordPress plugin's entry point loads a dozen other plugins.
  const validSprintf = require("./node_modules/@wordpress/eslint-plugin/rules/valid-sprintf.js") as Rule.RuleModule;
  const pino = require("eslint-plugin-pino") as { rules: Record<"correct-args-position", Rule.RuleModule> };
  return {
    plugins: {
      "@wordpress": { rules: { "valid-sprintf": validSprintf } },
      pino: { rules: { "correct-args-position": withGetSourceCode(pino.rules["correct-args-position"]) } },
    },
    rules: { [WORDPRESS_RULE]: "error", [PINO_RULE]: "error" },
  };
}

/** eslint-plugin-pino calls `context.getSourceCode()`, which ESLint 10 no longer has. */
function withGetSourceCode(rule: Rule.RuleModule): Rule.RuleModule {
  return {
    ...rule,
    create: (context) =>
      rule.create(Object.create(context, { getSourceCode: { value: () => context.sourceCode } }) as Rule.RuleContext),
  };
}
