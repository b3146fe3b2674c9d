/** Tells of the first content, and of the theme that it is in. It stays small, as it is part of each timed launch. */

import { firstContent, report } from "./report.js";

export function start(): Promise<void> {
  return report(async () => {
    await firstContent();
    return document.documentElement.getAttribute("data-redye-theme");
  });
}
