/** Where things are in this project, and how its scripts run other programs. */

import { execFileSync, type ExecFileSyncOptions } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");

export function binary(name: string, profile: "debug" | "release" = "debug"): string {
  return resolve(TARGET, profile, process.platform === "win32" ? `${name}.exe` : name);
}

export function run(program: string, args: string[], options: ExecFileSyncOptions = {}): void {
  execFileSync(program, args, { cwd: ROOT, stdio: "inherit", ...options });
}
