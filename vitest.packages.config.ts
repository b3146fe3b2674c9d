import { defineConfig } from "vitest/config";

const HALF_AN_HOUR = 1_800_000;

export default defineConfig({
  test: {
    include: ["tests/packages/*.test.ts"],
    fileParallelism: false,
    testTimeout: HALF_AN_HOUR,
    hookTimeout: HALF_AN_HOUR,
    expect: { poll: { timeout: 15_000, interval: 30 } },
  },
});
