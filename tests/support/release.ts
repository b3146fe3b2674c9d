import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

import { ROOT } from "../../scripts/project.js";

/** The bytes of each file that the release left, by its path below `folder`. */
export function fixtureFiles(folder = "") {
  const root = join(ROOT, "tests/release/fixtures", folder);
  const names = readdirSync(root, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(root, name)).isFile());
  return Object.fromEntries(files.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(root, name))]));
}
