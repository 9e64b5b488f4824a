import { defineConfig } from "vitest/config";

// Workspace imports resolve to source, so tests need no build.
const conditions = ["@yunlu/source", "node"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["test/**/*.test.ts"],
    // A guard against hangs, not a measure of speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
