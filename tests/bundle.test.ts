import { readFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { ROOT } from "../scripts/project.js";

test("the bundle asks for macOS 13.3 or later, the first that is sure to have Safari 16.4", () => {
  const { bundle } = JSON.parse(readFileSync(join(ROOT, "tauri.conf.json"), "utf8"));
  expect(bundle.macOS.minimumSystemVersion.localeCompare("13.3", "en", { numeric: true })).toBeGreaterThanOrEqual(0);
});
