// Type-checks the Rust code for other systems, with warnings denied: `npm run check:systems [-- SYSTEM...]`.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { ROOT, run } from "../project.js";
import { CACHE, prepareToolchain } from "./toolchain.js";

interface System {
  target: string;
  /** Cargo's flags for the packages to check. */
  packages: string[];
}

const EVERYTHING = ["--workspace"];
const PLUGIN = ["--package", "tauri-plugin-redye"];

const SYSTEMS = new Map<string, System>([
  ["windows", { target: "x86_64-pc-windows-gnu", packages: EVERYTHING }],
  ["macos", { target: "aarch64-apple-darwin", packages: EVERYTHING }],
  ["android", { target: "aarch64-linux-android", packages: PLUGIN }],
  ["ios", { target: "aarch64-apple-ios", packages: PLUGIN }],
]);

const TARGET_FOLDER = join(CACHE, "check");

/** The app's build script compiles its icon and manifest for Windows with this program. */
const RESOURCE_COMPILER = "x86_64-w64-mingw32-windres";

function isInstalled(program: string): boolean {
  return spawnSync(program, ["--version"]).status === 0;
}

function packagesFor(name: string, system: System): string[] {
  if (name === "windows" && !isInstalled(RESOURCE_COMPILER)) {
    console.warn(`The app is left out, as ${RESOURCE_COMPILER} is missing. Install gcc-mingw-w64-x86-64-win32.`);
    return [...system.packages, "--exclude", "redye-app"];
  }
  return system.packages;
}

/** Nothing is linked, so C and Objective-C need no compiler, and no system's SDK is needed. */
function withoutCCompilers(target: string): NodeJS.ProcessEnv {
  const suffix = target.replaceAll("-", "_");
  return { [`CC_${suffix}`]: "true", [`CXX_${suffix}`]: "true", [`AR_${suffix}`]: "true", DOCS_RS: "1" };
}

/** Cargo goes by file times, so it would take another checkout's newer results for this one's. */
function forgetOtherCheckout(target: string, env: NodeJS.ProcessEnv): void {
  const lastCheckout = join(TARGET_FOLDER, `${target}.checkout`);
  if (existsSync(lastCheckout) && readFileSync(lastCheckout, "utf8") !== ROOT) {
    run("cargo", ["clean", "--workspace"], { env });
    run("cargo", ["clean", "--workspace", "--target", target], { env });
  }
  mkdirSync(TARGET_FOLDER, { recursive: true });
  writeFileSync(lastCheckout, ROOT);
}

function passes(name: string, system: System): boolean {
  console.log(`Checking for ${name} (${system.target})`);
  const toolchain = prepareToolchain(system.target);
  const env = {
    ...toolchain.env,
    ...withoutCCompilers(system.target),
    CARGO_TARGET_DIR: TARGET_FOLDER,
    RUSTFLAGS: "-D warnings",
  };
  forgetOtherCheckout(system.target, env);
  const flags = ["--keep-going", ...toolchain.cargoFlags, "--target", system.target, ...packagesFor(name, system)];
  return spawnSync("cargo", ["check", ...flags], { cwd: ROOT, env, stdio: "inherit" }).status === 0;
}

function main(names: string[]): number {
  const unknown = names.find((name) => !SYSTEMS.has(name));
  if (unknown !== undefined) {
    console.error(`There is no system "${unknown}". Choose from ${[...SYSTEMS.keys()].join(", ")}.`);
    return 2;
  }
  const failed: string[] = [];
  for (const [name, system] of SYSTEMS) {
    const isWanted = names.length === 0 || names.includes(name);
    if (isWanted && !passes(name, system)) failed.push(name);
  }
  if (failed.length > 0) {
    console.error(`The check failed for ${failed.join(", ")}.`);
    return 1;
  }
  return 0;
}

process.exitCode = main(process.argv.slice(2));
