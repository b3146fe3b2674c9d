// A Rust that can build for other systems. Debian has a second compiler with the standard library's source, from which
// Cargo builds that library for any target. It is unpacked, not installed, so it needs no root and replaces nothing.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** Outside the checkout, so that all clones share what takes minutes to make. */
export const CACHE: string = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "redye");

export interface Toolchain {
  /** The compiler's sysroot, which holds `bin/rustc` and `lib/rustlib`. */
  root: string;
  /** The whole environment to run Cargo in. */
  env: NodeJS.ProcessEnv;
  /** What to add to `cargo check`, `build` or `test`. */
  cargoFlags: string[];
}

/** The usual Rust if rustup has installed `target` for it, and Debian's second Rust otherwise. */
export function prepareToolchain(target?: string): Toolchain {
  if (target !== undefined && installedTargets().includes(target)) {
    return { root: outputOf("rustc", ["--print", "sysroot"]), env: { ...process.env }, cargoFlags: [] };
  }
  const folder = join(CACHE, "rust");
  if (!existsSync(folder)) {
    if (!debianHasRust()) {
      throw new Error(
        `No Rust for ${target ?? "other systems"} was found. Run \`rustup target add ${target ?? "TARGET"}\`, ` +
          "or on Debian `apt-get update`, so that the package rustc-web can be downloaded.",
      );
    }
    unpackDebianRust(folder);
  }
  const root = join(folder, "usr");
  const env = {
    ...process.env,
    RUSTC: join(root, "bin", "rustc"),
    LD_LIBRARY_PATH: libraryFolders(root).join(":"),
    // Building the standard library is an unstable feature of Cargo.
    RUSTC_BOOTSTRAP: "1",
  };
  return { root, env, cargoFlags: ["-Zbuild-std=std,panic_abort"] };
}

function outputOf(command: string, args: string[]): string {
  return execFileSync(command, args, { encoding: "utf8", env: { ...process.env, LC_ALL: "C" } }).trim();
}

function installedTargets(): string[] {
  const rustup = spawnSync("rustup", ["target", "list", "--installed"], { encoding: "utf8" });
  if (rustup.status !== 0) return [];
  return rustup.stdout.trim().split(/\s+/);
}

function debianHasRust(): boolean {
  return spawnSync("apt-cache", ["show", "rustc-web"]).status === 0;
}

/** Finds a package that has a version in its name, through a package that depends on it. */
function dependencyOf(dependent: string, prefix: string): string {
  const lines = outputOf("apt-cache", ["depends", dependent]).split("\n");
  const start = `Depends: ${prefix}`;
  const line = lines.find((candidate) => candidate.trim().startsWith(start));
  if (line === undefined) throw new Error(`Debian's ${dependent} depends on no package named ${prefix}*.`);
  return line.trim().slice("Depends: ".length);
}

function unpackDebianRust(folder: string): void {
  const library = dependencyOf("libstd-rust-web-dev", "libstd-rust-web-");
  const packages = ["rustc-web", "rust-web-src", "libstd-rust-web-dev", library, dependencyOf(library, "libllvm")];

  mkdirSync(CACHE, { recursive: true });
  const downloads = mkdtempSync(join(CACHE, "download-"));
  try {
    execFileSync("apt-get", ["download", ...packages], { cwd: downloads, stdio: "inherit" });
    for (const file of readdirSync(downloads)) {
      execFileSync("dpkg", ["--extract", file, "rust"], { cwd: downloads, stdio: "inherit" });
    }
    // The folder appears whole or not at all. Another run may have been quicker.
    if (!existsSync(folder)) renameSync(join(downloads, "rust"), folder);
  } finally {
    rmSync(downloads, { recursive: true, force: true });
  }
}

/** Debian keeps shared libraries in a folder named for the processor, such as `x86_64-linux-gnu`. */
function libraryFolders(root: string): string[] {
  const names = readdirSync(join(root, "lib")).filter((name) => name.includes("-linux-"));
  return names.map((name) => join(root, "lib", name));
}
