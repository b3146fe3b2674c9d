// Builds the core's and the command line's tests for Windows, and runs them under Wine. An argument filters them by name.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";

import { ROOT, run } from "../project.js";
import { CACHE, prepareToolchain, type Toolchain } from "./toolchain.js";
import { SKIPPED } from "./wine-skipped.js";

const WINDOWS = "x86_64-pc-windows-gnu";
const FOLDER = join(CACHE, "wine");
/** What the linker and Wine need besides the tests themselves. */
const LIBRARIES = join(FOLDER, "libraries");

/** Every Rust program for this target links two objects, which Cargo does not build with the standard library. */
function buildStartupObjects(toolchain: Toolchain): void {
  const rustc = join(toolchain.root, "bin", "rustc");
  const sources = join(toolchain.root, "lib/rustlib/src/rust/library/rtstartup");
  for (const name of ["rsbegin", "rsend"]) {
    const args = ["--target", WINDOWS, "--emit=obj", "-o", join(LIBRARIES, `${name}.o`), join(sources, `${name}.rs`)];
    run(rustc, args, { env: toolchain.env });
  }
}

function buildRandomLibrary(): void {
  const source = join(ROOT, "scripts/other-systems/wine-random.c");
  run("x86_64-w64-mingw32-gcc", ["-shared", "-o", join(LIBRARIES, "bcryptprimitives.dll"), source, "-ladvapi32"]);
}

function environment(toolchain: Toolchain): NodeJS.ProcessEnv {
  return {
    ...toolchain.env,
    CARGO_TARGET_DIR: join(FOLDER, "target"),
    CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER: "wine",
    CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUSTFLAGS: `-Lnative=${LIBRARIES}`,
    WINEPREFIX: join(FOLDER, "prefix"),
    WINEPATH: `Z:${LIBRARIES}`,
    WINEDEBUG: "-all",
    // Without these, Wine offers to download .NET and a browser engine, and adds entries to the desktop's menu.
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
    DISPLAY: undefined,
    // Wine encodes file names by the locale.
    LC_ALL: "C.UTF-8",
  };
}

function runTests(env: NodeJS.ProcessEnv, filters: string[]): number {
  const skips: string[] = [];
  for (const [name, reason] of Object.entries(SKIPPED)) {
    console.log(`Skipping ${name}: ${reason}`);
    skips.push("--skip", name);
  }
  // Panics have to unwind, as they do in a release: the templates and the engine catch them.
  const build = ["-Zbuild-std=std,panic_unwind,test", "--target", WINDOWS];
  const selection = ["-p", "redye-core", "-p", "redye-cli", "--tests", "--no-fail-fast"];
  const args = ["test", ...build, ...selection, "--", ...skips, ...filters];
  return spawnSync("cargo", args, { cwd: ROOT, env, stdio: "inherit" }).status ?? 1;
}

const toolchain = prepareToolchain();
mkdirSync(LIBRARIES, { recursive: true });
buildStartupObjects(toolchain);
buildRandomLibrary();
const env = environment(toolchain);
// The first start makes the prefix and says so, which must not end up in a test's output.
run("wineboot", [], { env, stdio: "ignore" });
process.exitCode = runTests(env, process.argv.slice(2));
