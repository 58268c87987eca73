const TYPED = { "typescript-eslint": "8.74.0", "@types/node": "20.19.43" };

/** Each is installed once, beside the packed plugin. docs/integrations.md lists these versions. */
export const TOOLCHAINS = {
  "eslint-10-typescript-6": {
    ...TYPED,
    eslint: "10.17.0",
    typescript: "6.0.3",
    jiti: "2.7.0",
    svelte: "5.61.1",
    "svelte-eslint-parser": "1.13.0",
    "vscode-langservers-extracted": "4.10.0",
    "vue-eslint-parser": "10.5.1",
  },
  "eslint-9-typescript-5": { ...TYPED, eslint: "9.39.5", typescript: "5.9.3", jiti: "2.7.0" },
  "oldest-9": { ...TYPED, "typescript-eslint": "8.15.0", eslint: "9.15.0", typescript: "5.0.4" },
  "eslint-8": { ...TYPED, "typescript-eslint": "7.18.0", eslint: "8.57.0", typescript: "5.5.4" },
  "no-typescript": { eslint: "10.17.0", oxlint: "1.98.0", pnpm: "10.34.10" },
} as const;

export type Toolchain = keyof typeof TOOLCHAINS;
