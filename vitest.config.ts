import { defineConfig } from "vitest/config";

export default defineConfig({
  // Typed lints and real runtimes are slow to start on a busy machine.
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/fixtures/**", "tests/fits/**"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
