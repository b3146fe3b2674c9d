// Programs that Debian lacks, or has too old. They are built once from their crates, and kept outside the checkout.

import { homedir } from "node:os";
import { join } from "node:path";

export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "redye", "programs");
export const CACHED_BINARIES = join(CACHE, "bin");

/** For its TOML config. Only its colours matter, and a debug build takes a fraction of the time. */
export const ALACRITTY = { name: "alacritty", version: "0.17.0", flags: ["--debug"] };
/** The benchmark compares with it, so it is a release build. */
export const TINTY = { name: "tinty", version: "0.35.0", flags: [] };
