import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests import `@funkai/*` as users do; the paths in tsconfig.json point those at the source.
  resolve: { tsconfigPaths: true },
  test: {
    include: ["{packages,examples,tests}/**/*.test.ts"],
    testTimeout: 30_000,
  },
});
