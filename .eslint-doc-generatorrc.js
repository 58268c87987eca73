import { format, resolveConfig } from "prettier";

/** @type {import("eslint-doc-generator").GenerateOptions} */
export default {
  configEmoji: [
    ["po", "🌐"],
    ["json", "🗃️"],
  ],
  ignoreConfig: ["recommended-legacy", "strict-legacy"],
  ruleDocSectionInclude: ["Why", "Wrong", "Right", "Limits"],
  postprocess: async (text, filepath) => format(text, { ...(await resolveConfig(filepath)), filepath }),
};
