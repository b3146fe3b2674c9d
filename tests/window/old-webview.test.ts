import { expect, test } from "vitest";

import { Host } from "../support/host.js";

/** Makes the webview look like Safari before 16.4. */
const PAGES = {
  "index.html": `<!doctype html><script src="old.js"></script><style>p { color: #111; margin: 1px }</style><p>Hello</p>`,
  "old.js": `delete Document.prototype.adoptedStyleSheets;
    delete ShadowRoot.prototype.adoptedStyleSheets;
    delete CSSStyleSheet.prototype.replaceSync;
    window.warnings = [];
    console.warn = (text) => warnings.push(text);`,
};

test.each([
  ["init", "--bg-primary", 0],
  ["auto", "--redye-bg-primary", 1],
])("under %s, tokens and custom CSS apply without adopted sheets", async (plugin, token, warnings) => {
  const host = await Host.open(PAGES, { plugin, unsafeInline: true });
  await host.choose("nord");
  await host.choose("dracula");
  expect(await host.variable(token)).toBe("#282a36");
  expect(await host.style("p", "color")).toBe("rgb(17, 17, 17)");

  host.home.write("custom.css", `p { margin: 7px } :root { ${token}: red }`);
  await expect.poll(() => host.style("p", "margin-top")).toBe("7px");
  expect(await host.variable(token)).toBe("red");
  await host.invoke("plugin:redye|enable_custom_css", { enabled: false });
  await expect.poll(() => host.style("p", "margin-top")).toBe("1px");

  await host.driver.run("__REDYE__.openPicker()");
  expect(await host.driver.run("return warnings")).toHaveLength(warnings);
});
