/** Problems in words. */

import type { Diagnostic, Failure } from "../generated/types.js";
import { element } from "./dom.js";

export const PROBLEMS_STYLE = `
.problems { margin: 0; padding: 0; list-style: none; overflow-wrap: anywhere; color: var(--error-text); }
.problems:empty { display: none !important; }
.problems .warning { color: var(--warning-text); }
`;

const REFUSAL = "This window is not allowed to do that. The app has to give it the permission redye:default.";

/** Tauri's refusals have no code, and in a release build they name no fix. */
const isRefusal = ({ code, message }: Diagnostic | Failure): boolean =>
  code === "system" && /not allowed|explicitly denied/.test(message);

export function describe(problem: Diagnostic | Failure): HTMLLIElement {
  if (isRefusal(problem)) return element("li", { title: problem.message }, REFUSAL);
  const text = [problem.message, problem.help].filter(Boolean).join("; ").replaceAll("`", "");
  // In WebKit every Error has a `line` too.
  if ("severity" in problem) return element("li", { class: problem.severity }, `Line ${problem.line}: ${text}`);
  return element("li", {}, text);
}

/** Leaves the list alone if it would say the same, as a screen reader reads out each change. */
export function showProblems(list: HTMLElement, failures: Failure[]): void {
  const items = failures.flatMap((failure) => [failure, ...failure.diagnostics].map(describe));
  const text = items.map((item) => item.textContent).join("");
  if (text !== list.textContent) list.replaceChildren(...items);
}
