// Installs what it takes to `start`, `test`, `bench`, `build`, check other `systems` or test for `windows`.
// Plain JavaScript, since it runs before any package is there.

import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";

import { ALACRITTY, CACHE, CACHED_BINARIES, TINTY } from "./cached-programs.mjs";

const TO_BUILD = ["build-essential", "pkg-config", "libwebkit2gtk-4.1-dev", "librsvg2-dev"];
const FOR_VIRTUAL_DISPLAY = ["xvfb"];
const TO_COMPARE = ["time"];
const TO_LINK = ["alacritty", "kitty", "foot", "tmux", "neovim", "bat", "libgl1-mesa-dri"];
const TO_TEST = ["webkit2gtk-driver", "xdotool", "dbus-x11", "x11-utils", "python3-gi", "gir1.2-gtk-3.0"];
const TO_TEST_WAYLAND = ["sway", "grim", "wtype"];
const TO_MANAGE_WINDOWS = ["openbox"];
const TO_CHECK_SYSTEMS = ["gcc-mingw-w64-x86-64-win32"];
const TO_TEST_WINDOWS = [...TO_CHECK_SYSTEMS, "wine", "wine64"];

/** @type {(program: string, ...args: string[]) => string | undefined} */
function output(program, ...args) {
  const result = spawnSync(program, args, { encoding: "utf8" });
  return result.status === 0 ? result.stdout : undefined;
}

/** @type {(message: string) => never} */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/** @type {(program: string, ...args: string[]) => void} */
function run(program, ...args) {
  // On Windows npm is a batch file, which only a shell runs.
  const { status } = spawnSync(program, args, { stdio: "inherit", shell: process.platform === "win32" });
  if (status !== 0) fail(`\`${[program, ...args].join(" ")}\` failed`);
}

/** @type {(packages: string[]) => void} */
function installOnDebian(packages) {
  const missing = packages.filter((name) => !output("dpkg-query", "-W", "-f=${Status}", name)?.endsWith(" installed"));
  if (missing.length === 0) return;
  console.log(`Installing system packages: ${missing.join(" ")}`);
  const elevate = process.getuid?.() === 0 ? "env" : "sudo";
  run(elevate, "DEBIAN_FRONTEND=noninteractive", "apt-get", "update", "-qq");
  run(
    elevate,
    "DEBIAN_FRONTEND=noninteractive",
    "apt-get",
    "install",
    "-y",
    "-qq",
    "--no-install-recommends",
    ...missing,
  );
}

/** @type {(programs: string[]) => void} */
function checkOtherLinux(programs) {
  const libraries = ["webkit2gtk-4.1", "librsvg-2.0"].filter(
    (name) => output("pkg-config", "--exists", name) === undefined,
  );
  const missing = [...libraries, ...programs.filter((name) => !output("sh", "-c", `command -v ${name}`))];
  if (missing.length === 0) return;
  fail(`missing: ${missing.join(", ")}. Install these packages, then try again.
  Fedora: gcc pkgconf webkit2gtk4.1-devel librsvg2-devel xorg-x11-server-Xvfb xdotool xprop xwininfo dbus-daemon python3-gobject sway grim wtype openbox alacritty kitty foot tmux neovim bat
  Arch:   base-devel webkit2gtk-4.1 librsvg xorg-server-xvfb xdotool xorg-xprop xorg-xwininfo dbus python-gobject sway grim wtype openbox alacritty kitty foot tmux neovim bat`);
}

/** @type {(program: { name: string, version: string, flags: string[] }) => void} */
function installCrate({ name, version, flags }) {
  if (output(join(CACHED_BINARIES, name), "--version")?.includes(version)) return;
  console.log(`Building ${name} ${version} into ${CACHE}. This takes some minutes, once.`);
  run("cargo", "install", "--locked", "--force", ...flags, "--root", CACHE, `${name}@${version}`);
}

const testing = ["test", "bench"].includes(process.argv[2] ?? "");
const headless = testing || (process.argv[2] === "start" && !(process.env.DISPLAY || process.env.WAYLAND_DISPLAY));

if (!output("cargo", "--version")) fail("Rust is not installed. See https://rustup.rs.");
if (process.platform === "linux" && existsSync("/etc/debian_version")) {
  installOnDebian([
    ...TO_BUILD,
    ...(headless ? FOR_VIRTUAL_DISPLAY : []),
    ...(testing ? [...TO_TEST, ...TO_LINK] : []),
    ...(process.argv[2] === "test" ? [...TO_TEST_WAYLAND, ...TO_MANAGE_WINDOWS] : []),
    ...(process.argv[2] === "systems" ? TO_CHECK_SYSTEMS : []),
    ...(process.argv[2] === "windows" ? TO_TEST_WINDOWS : []),
    ...(process.argv[2] === "bench" ? TO_COMPARE : []),
  ]);
} else if (process.argv[2] === "windows") {
  fail("the tests under Wine need Debian. On Windows itself, run `cargo test --workspace`.");
} else if (process.platform === "linux") {
  checkOtherLinux([
    "cc",
    ...(headless ? ["Xvfb"] : []),
    ...(testing ? ["WebKitWebDriver", "xdotool", "xprop", "dbus-daemon"] : []),
    ...(testing ? ["alacritty", "kitty", "foot", "tmux", "nvim", "bat"] : []),
    ...(process.argv[2] === "test" ? [...TO_TEST_WAYLAND, ...TO_MANAGE_WINDOWS] : []),
  ]);
} else if (process.platform === "darwin" && !output("xcode-select", "-p")) {
  fail("the Xcode command line tools are missing. Run `xcode-select --install`.");
} else if (process.platform === "win32") {
  console.log("Building needs the Microsoft C++ Build Tools, and running needs the WebView2 runtime.");
}

if (process.platform === "linux" && process.argv[2] === "test") installCrate(ALACRITTY);
if (process.platform === "linux" && process.argv[2] === "bench") installCrate(TINTY);

const installed = statSync("node_modules/.package-lock.json", { throwIfNoEntry: false });
if (!installed || installed.mtimeMs < statSync("package-lock.json").mtimeMs) run("npm", "ci", "--include=dev");
