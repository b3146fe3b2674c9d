import { execFileSync } from "node:child_process";
import { join } from "node:path";

import { expect, test } from "vitest";

import { ROOT } from "../../scripts/project.js";
import { App } from "../support/app.js";

test.each([
  ["tokens", [], "bg-bg-primary"],
  ["the palette's roles", ["--palette"], "bg-base"],
])("built with real Tailwind, a class of %s follows the mode with no `dark:`", async (_, flags, name) => {
  const app = await App.launch();
  const theme = app.cli("export", "nord", "--format", "tailwind", ...flags);
  const input = `@import "tailwindcss" source(none);\n@source inline("${name}");\n${theme}`;
  const css = execFileSync(join(ROOT, "node_modules/.bin/tailwindcss"), ["--input", "-"], {
    cwd: ROOT,
    input,
    encoding: "utf8",
    stdio: "pipe",
  });

  // The page's own theme is taken off, and the window's mode then decides `prefers-color-scheme`.
  const colors = () =>
    app.driver.run(
      `const root = document.documentElement, sheet = new CSSStyleSheet();
      sheet.replaceSync(args[0]);
      document.adoptedStyleSheets = [sheet];
      root.removeAttribute("style");
      delete root.dataset.mode;
      const probe = Object.assign(document.body.appendChild(document.createElement("p")), { className: args[1] });
      return ["", "dark", "light"].map((mode) => ((root.className = mode), getComputedStyle(probe).backgroundColor));`,
      css,
      name,
    );
  const [dark, light] = ["rgb(46, 52, 64)", "rgb(236, 239, 244)"];
  expect(await colors()).toEqual([light, dark, light]);
  app.cli("use", "dark");
  await expect.poll(colors).toEqual([dark, dark, light]);
});
