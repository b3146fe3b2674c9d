/** `npm run bench:dye`: the dye beside Dark Reader. `--help` after `--` lists the options. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

import type { Resolved } from "../../../src-tauri/plugin/guest-js/src/generated/types.js";
import { Screen } from "../../display/screen.js";
import { binary, run } from "../../project.js";
import { readApps, writeSampleApp } from "./apps.js";
import { measureDyeing, measureGrowth, measureLaunches } from "./measures.js";
import type { ThemeColors } from "./plan.js";
import { findIsolation, Stage } from "./stage.js";

const USAGE = `npm run bench:dye -- [dye] [launch] [growth] [OPTIONS]

With no measure named, all three run. Growth is always measured on the benchmark's own page.

  --manifest FILE     A JSON list of apps: { name, page, mocks, init }. Without it, the benchmark's own page is used.
  --frontends FOLDER  Holds each app's built frontend, in a folder of its name.
  --app NAME          Only this app. It can be given several times.
  --rounds N          The default is 5 for dye, 15 for launch and 3 for growth.
  --debug             Uses a debug build, in place of a release build.
  --no-build          Uses the build that is there.`;

const MEASURES = ["dye", "launch", "growth"];
const THEMES = ["dracula", "gruvbox-dark", "solarized-light"];

function fail(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

const { values: options, positionals: measures } = parseArgs({
  allowPositionals: true,
  options: {
    manifest: { type: "string" },
    frontends: { type: "string" },
    app: { type: "string", multiple: true, default: [] },
    rounds: { type: "string" },
    debug: { type: "boolean" },
    "no-build": { type: "boolean" },
    help: { type: "boolean" },
  },
});
if (options.help) {
  console.log(USAGE);
  process.exit(0);
}
if (measures.some((measure) => !MEASURES.includes(measure))) fail(`The measures are ${MEASURES.join(", ")}.`);
if (options.rounds !== undefined && !/^[1-9]\d*$/.test(options.rounds)) fail("--rounds takes a number from 1 up.");
const { manifest, frontends } = options;
if (!manifest !== !frontends) fail("--manifest and --frontends go together.");
if (!manifest && options.app.length > 0) fail("--app needs --manifest.");
const listed = manifest && frontends ? readApps(manifest, frontends, options.app) : undefined;

const profile = options.debug ? "debug" : "release";
if (!options["no-build"]) {
  run("cargo", ["build", "--workspace", "--bins", "--examples", ...(options.debug ? [] : ["--release"])]);
}

function colorsOf(id: string, emptyFolder: string): ThemeColors {
  const env = { HOME: emptyFolder, REDYE_CONFIG_DIR: emptyFolder };
  const output = execFileSync(binary("redye", profile), ["resolve", id], { env, encoding: "utf8" });
  const { mode, vars } = JSON.parse(output) as Resolved;
  return { id, mode, background: vars["--bg-primary"] ?? "", text: vars["--text-primary"] ?? "" };
}

const isWanted = (measure: string): boolean => measures.length === 0 || measures.includes(measure);
const roundsOr = (usual: number): number => Number(options.rounds ?? usual);

const isolation = findIsolation();
if (isolation.length === 0)
  console.error("`unshare` is not allowed here: only a content policy keeps the pages offline.");
console.log(`A ${profile} build, on ${cpus().length} cores of ${cpus()[0]?.model ?? "an unknown processor"}. Medians.`);

const folder = mkdtempSync(join(tmpdir(), "redye-sample-"));
const screen = await Screen.start({ width: 1000, height: 700 });
const stage = new Stage(screen, [...isolation, binary("examples/test-host", profile)]);
try {
  const themes = THEMES.map((id) => colorsOf(id, folder));
  const sample = writeSampleApp(folder);
  const apps = listed ?? [sample];
  if (isWanted("dye")) await measureDyeing({ stage, themes, rounds: roundsOr(5) }, apps);
  if (isWanted("launch")) await measureLaunches({ stage, themes, rounds: roundsOr(15) }, apps);
  if (isWanted("growth")) await measureGrowth({ stage, themes, rounds: roundsOr(3) }, sample);
} finally {
  await stage.remove();
  await screen.stop();
  rmSync(folder, { recursive: true, force: true });
}
