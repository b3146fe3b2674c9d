import { readFileSync } from "node:fs";

import { expect, test } from "vitest";

import { buildRuntime, RUNTIME_FILE } from "../scripts/runtime.js";

test("the plugin's page script is built from its source (`npm run generate`)", () => {
  expect(readFileSync(RUNTIME_FILE, "utf8")).toBe(buildRuntime());
});
