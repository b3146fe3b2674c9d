import type { Unsubscribe } from "tauri-plugin-redye";

import { on } from "./app.js";
import { report } from "./notices.js";

export function reportProblem(summary: string, problem: string): void {
  report({ code: "system", message: summary, help: problem, diagnostics: [] });
}

/** The Rust side sends each failure once, to one window. */
export function reportProgramFailures(): Unsubscribe {
  return on("programs-failed", (updates) => {
    for (const { name, problem } of updates) {
      if (problem !== null) reportProblem(`\`${name}\` did not take the theme`, problem);
    }
  });
}
