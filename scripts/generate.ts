/** Rewrites every generated file. Tests fail while one is out of date. */

import { writeFileSync } from "node:fs";

import { run } from "./project.js";
import { buildRuntime, RUNTIME_FILE } from "./runtime.js";

run("cargo", ["test", "--package", "redye-core", "--lib", "generated"], {
  env: { ...process.env, REDYE_GENERATE: "1" },
});
writeFileSync(RUNTIME_FILE, buildRuntime());
