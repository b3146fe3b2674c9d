import { rmSync } from "node:fs";

import { buildSync } from "esbuild";
import { expect, test } from "vitest";

import { ROOT } from "../../scripts/project.js";
import { App, CHOSEN, theme } from "../support/app.js";

const OTHER = "themes/other.yaml";

/** The page gets the npm package as `redye`, and notes in `seen` each background that it is given. */
async function launch() {
  const app = await App.launch({ ...CHOSEN, [OTHER]: theme("#300000") });
  const contents = `import * as redye from "tauri-plugin-redye";
    Object.assign(window, { redye, seen: [] });
    redye.subscribe(() => seen.push(document.documentElement.style.getPropertyValue("--bg-primary")));`;
  await app.driver.run(
    buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false }).outputFiles[0].text,
  );
  return app;
}

const seen = (app) => expect.poll(() => app.driver.run("return seen"));

test("Rust's paints of earlier previews never show, and its paint of the last changes nothing", async () => {
  const app = await launch();
  const asked = await app.driver.run(`const themes = await redye.preparePreviews(["dracula", "nord", "other"]);
    const asked = [];
    let last;
    for (let n = 0; n < 30; n++) {
      asked.push(themes[n % 3].theme.vars["--bg-primary"]);
      last = redye.previewAtOnce(themes[n % 3]);
      await new Promise((resolve) => setTimeout(resolve, n));
    }
    await last;
    return asked;`);
  expect(await app.invoke("plugin:redye|current")).toMatchObject({ id: "other", previewing: true });
  await app.driver.run("await redye.preview(null)");
  await seen(app).toEqual([...asked, "#12202b"]);
});

test("a preview that is out of date is corrected, and one that is refused is undone", async () => {
  const app = await launch();
  await app.driver.run(`[window.other] = await redye.preparePreviews(["other"])`);
  app.home.write(OTHER, theme("#003000"));
  await app.driver.run("await redye.previewAtOnce(other)");
  await seen(app).toEqual(["#300000", "#003000"]);

  await app.driver.run("await redye.preview(null)");
  await app.paints("#12202b");
  rmSync(app.home.path(OTHER));
  await expect.poll(() => app.driver.run(`return redye.preparePreviews(["other"])`)).toEqual([null]);
  const refusal = await app.driver.run("seen.length = 0; return redye.previewAtOnce(other).catch((e) => e.name)");
  expect(refusal).toBe("RedyeError");
  await seen(app).toEqual(["#300000", "#12202b"]);
});

test("a choice that is made right after a preview wins", async () => {
  const app = await launch();
  await app.driver.run(`const [other] = await redye.preparePreviews(["other"]);
    await Promise.all([redye.previewAtOnce(other), redye.set("dracula")]);`);
  await seen(app).toEqual(["#300000", "#282a36"]);
  expect(await app.invoke("plugin:redye|current")).toMatchObject({ id: "dracula", previewing: false });
});
