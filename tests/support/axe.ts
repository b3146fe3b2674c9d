import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** What axe-core finds in the page that the app's driver is on. */
export function violations(app) {
  return app.driver.run(`if (!window.axe) { ${AXE} }
    return (await axe.run()).violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ": " + node.html.slice(0, 200) + node.failureSummary))`);
}
