import { defineConfig } from "vitest/config";

// These tests install from the npm registry, so they stand apart from those that run offline.
export default defineConfig({ test: { include: ["install/*.test.ts"], testTimeout: 900_000, hookTimeout: 900_000 } });
