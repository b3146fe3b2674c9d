import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync, symlinkSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";

import { expect, test } from "vitest";

import { binary } from "../../scripts/project.js";
import { App, CHOSEN, MAIN } from "../support/app.js";
import { Sway } from "../support/sway.js";
import { launchAgain, manageWindows, windowsTitled, windowTitled } from "../support/window-manager.js";

test("a second launch brings the first forward, even from minimised, and needs no display", async () => {
  const app = await App.prepare(CHOSEN);
  await manageWindows(app);
  await app.start();
  const main = await windowTitled(app, "Redye");
  const active = () => app.xdotool("getactivewindow").trim();

  await app.invoke("open_preferences");
  await expect.poll(active).toBe(await windowTitled(app, "Preferences"));
  expect(await launchAgain(app.home)).toBe(0);
  await expect.poll(active).toBe(main);

  app.xdotool("windowminimize", main);
  await expect.poll(() => windowsTitled(app, "Redye")).toEqual([]);
  const link = join(app.home.root, "link");
  symlinkSync(app.home.path(), link);
  expect(await launchAgain(app.home, [], { REDYE_CONFIG_DIR: link })).toBe(0);
  await expect.poll(active).toBe(main);
  expect(windowsTitled(app, "Redye")).toEqual([main]);
});

test("under Wayland the app asks for the focus with the second launch's token", async () => {
  const sway = await Sway.start();
  const { home } = await App.prepare(CHOSEN, { env: { GDK_BACKEND: "wayland", WAYLAND_DISPLAY: sway.socket } });
  const first = home.spawn(binary("redye-app"), [], { WAYLAND_DEBUG: "client" }, ["ignore", "ignore", "pipe"]);
  let requests = "";
  first.stderr.on("data", (chunk) => (requests += chunk));
  await expect.poll(() => sway.pixel(...MAIN)).toBe("#12202b");

  expect(await launchAgain(home, [], { XDG_ACTIVATION_TOKEN: "from-the-launcher" })).toBe(0);
  await expect.poll(() => requests.includes('.activate("from-the-launcher"')).toBe(true);
});

test("safe mode rescues a running app, and its private socket outlasts nonsense", async () => {
  const app = await App.launch(CHOSEN);
  const folder = join(app.home.root, "redye-app");
  expect(statSync(folder).mode & 0o777).toBe(0o700);
  const socket = readdirSync(folder).find((name) => !name.endsWith(".lock"));
  await once(connect(join(folder, socket)).end("nonsense").resume(), "close");

  app.home.write("custom.css", ":root { --bg-primary: #200000 }");
  for (const [args, env] of [
    [["--safe-mode"], {}],
    [[], { REDYE_SAFE_MODE: "1" }],
  ]) {
    await app.invoke("plugin:redye|enable_custom_css", { enabled: true });
    await expect.poll(() => app.variable("--bg-primary")).toBe("#200000");
    const settings = app.home.read("config.json");
    expect(await launchAgain(app.home, args, env)).toBe(0);
    await expect.poll(() => app.variable("--bg-primary")).toBe("#12202b");
    expect(app.home.read("config.json")).toBe(settings);
  }
});

test("after a crash, launches at once give one app, and another config folder has its own", async () => {
  const app = await App.launch(CHOSEN);
  await app.driver.kill();
  await expect.poll(() => windowsTitled(app, "Redye")).toEqual([]);

  const launches = [1, 2, 3, 4].map(() => app.home.spawn(binary("redye-app")));
  await expect.poll(() => launches.filter((launch) => launch.exitCode === 0).length).toBe(3);
  await expect.poll(() => windowsTitled(app, "Redye").length).toBe(1);

  app.home.spawn(binary("redye-app"), [], { REDYE_CONFIG_DIR: join(app.home.root, "other") });
  await expect.poll(() => windowsTitled(app, "Redye").length).toBe(2);
});

test("a mistake on the command line is explained", async () => {
  const { home } = await App.prepare();
  for (const [args, cause] of [
    [["-dark.yaml"], "put `--` before it"],
    [["a.yaml", "b.yaml"], "one file"],
    [[""], "is no path"],
  ]) {
    const result = spawnSync(binary("redye-app"), args, { env: home.env, encoding: "utf8" });
    expect(result.status).toBe(2);
    expect(result.stderr).toContain(cause);
  }
});
