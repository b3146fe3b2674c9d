import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The real window is driven through WebKitWebDriver under Xvfb, which only Linux has.
    include: [
      "tests/*.test.ts",
      ...(process.platform === "linux" ? ["tests/window/*.test.ts", "tests/programs/*.test.ts"] : []),
    ],
    fileParallelism: false,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 15_000, interval: 30 } },
  },
});
