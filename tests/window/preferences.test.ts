import { expect, test } from "vitest";

import { App, MAIN, PREFERENCES } from "../support/app.js";

test("theme, mode and custom CSS apply in both windows and survive a restart", async () => {
  const app = await App.launch();
  expect(app.xdotool("search", "--onlyvisible", "--name", "^Redye$", "getwindowgeometry")).toMatch(/1200x8\d\d/);
  await app.openPreferences();
  await app.pick("nord");
  await app.paints("#eceff4");
  await app.driver.click('//*[@aria-label="Mode"]//*[text()="Dark"]');
  await Promise.all([app.paints("#2e3440", MAIN), app.paints("#2e3440", PREFERENCES)]);

  const css = ":root { --accent: red }";
  await app.driver.type("textarea", css);
  await app.driver.switchTo("Redye");
  await expect.poll(() => app.variable("--accent")).toBe("red");
  await expect.poll(() => app.home.read("custom.css")).toBe(css);

  await app.restart();
  expect([await app.variable("--bg-primary"), await app.variable("--accent")]).toEqual(["#2e3440", "red"]);
  expect(app.settings()).toEqual({ theme: "nord", mode: "dark" });
});

test("Open themes folder hands the folder to the system", async () => {
  const app = await App.prepare();
  const opened = app.recordOpens();
  await app.start();
  await app.openPreferences();
  await app.click("Open themes folder");
  await expect.poll(opened).toBe(app.home.path("themes"));
});

test("pages run no inline script, reach no other origin and have no capability to spare", async () => {
  const app = await App.launch();
  await app.driver.run(`
    window.blocked = [];
    document.addEventListener("securitypolicyviolation", (event) => blocked.push(event.effectiveDirective));
    document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    await fetch("data:,text").catch(() => {});`);
  await expect
    .poll(() => app.driver.run("return [window.ran ?? false, ...blocked.sort()]"))
    .toEqual([false, "connect-src", "script-src-elem"]);
  await expect(app.invoke("plugin:window|set_title", { label: "main", value: "x" })).rejects.toThrow("not allowed");
});
