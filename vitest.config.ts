import { defineConfig } from "vitest/config";

/** Suites that start many servers. Each has a script of its own, which names it as the mode. */
const LONG_SUITES = ["matrix", "crash", "network", "package"];

export default defineConfig(({ mode }) => ({
  test: {
    include: [LONG_SUITES.includes(mode) ? `test/${mode}/**/*.test.ts` : "test/**/*.test.ts"],
    exclude: LONG_SUITES.filter((suite) => suite !== mode).map((suite) => `test/${suite}/**`),
    // Many tests start javac, Gradle or a server, on a machine that may have two cores.
    testTimeout: mode === "matrix" ? 90_000 : 180_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
}));
