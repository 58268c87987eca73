import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: "support/global-setup.ts",
    // Without this, vitest would make a node_modules folder here.
    cache: false,
    // The workers only wait for the tools that they start.
    maxWorkers: "100%",
    // An install from git fetches every dev dependency, and builds.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
