import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { ROOT } from "../scripts/project.js";

test("the app's pages have no colour of their own", () => {
  const files = readdirSync(join(ROOT, "ui"), { recursive: true }).filter((file) => /\.\w+$/.test(file));
  const literal = /#[\da-f]{3,8}\b|\b(rgba?|hsla?|oklch|oklab)\(|-(white|black)\b/i;
  expect(files.length).toBeGreaterThan(20);
  expect(files.filter((file) => literal.test(readFileSync(join(ROOT, "ui", file), "utf8")))).toEqual([]);
});
