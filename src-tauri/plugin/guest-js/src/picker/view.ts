/** The picker's elements and their look. Nothing is parsed as HTML, and the sheet is adopted, so any policy allows it. */

import type { Diagnostic, Failure } from "../generated/types.js";

const STYLE = `
:host { display: grid; gap: 12px; align-content: start; color: var(--text-primary); }
:host([hidden]), [hidden], ul:empty { display: none !important; }
.field { display: grid; gap: 4px; }
.row { display: flex; flex-wrap: wrap; gap: 4px 14px; align-items: center; }
.row > label { display: flex; gap: 4px; align-items: center; }
.caption { color: var(--text-secondary); }
fieldset, legend, ul { margin: 0; padding: 0; border: 0; min-width: 0; }
legend { margin-bottom: 4px; }
select, textarea, button {
  box-sizing: border-box; min-width: 0; padding: 5px 8px; border: 1px solid var(--field-border); border-radius: 6px;
  background: var(--field-bg); color: inherit; font: inherit;
}
select {
  appearance: none; padding-right: 26px;
  background: linear-gradient(45deg, transparent 50%, currentColor 50%) right 14px center / 5px 5px no-repeat,
    linear-gradient(135deg, currentColor 50%, transparent 50%) right 9px center / 5px 5px no-repeat var(--field-bg);
}
textarea { min-height: 8em; font-family: ui-monospace, monospace; font-size: 0.9em; resize: vertical; }
button { justify-self: start; background: var(--bg-tertiary); }
input { margin: 0; accent-color: var(--accent); }
:focus-visible { outline: 2px solid var(--focus-ring); outline-offset: 1px; }
ul { list-style: none; font-size: 0.9em; overflow-wrap: anywhere; color: var(--error-text); }
.warning { color: var(--warning-text); }
`;

export interface View {
  theme: HTMLSelectElement;
  modes: HTMLInputElement[];
  cssSwitch: HTMLInputElement;
  css: HTMLTextAreaElement;
  conflict: HTMLElement;
  keepMine: HTMLButtonElement;
  useFile: HTMLButtonElement;
  openFolder: HTMLButtonElement;
  problems: HTMLElement;
  cssProblems: HTMLElement;
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

const MODES = { system: "System", dark: "Dark", light: "Light" };

export function createView(root: ShadowRoot): View {
  const button = (text: string): HTMLButtonElement => element("button", { type: "button", part: "button" }, text);
  const [keepMine, useFile] = [button("Keep mine"), button("Use the file")];
  const view: View = {
    theme: element("select", { part: "theme" }),
    modes: Object.keys(MODES).map((value) => element("input", { type: "radio", name: "mode", value })),
    cssSwitch: element("input", { type: "checkbox" }),
    css: element("textarea", {
      part: "css",
      "aria-label": "Custom CSS",
      spellcheck: "false",
      wrap: "off",
      disabled: "",
    }),
    conflict: element(
      "div",
      { class: "row", role: "alert", hidden: "" },
      "Another program changed custom.css.",
      keepMine,
      useFile,
    ),
    keepMine,
    useFile,
    openFolder: button("Open themes folder"),
    problems: element("ul", { part: "problems", "aria-live": "polite" }),
    cssProblems: element("ul", { part: "problems", "aria-live": "polite" }),
  };
  const modes = Object.values(MODES).map((text, n) => element("label", {}, view.modes[n] ?? "", text));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];
  root.append(
    element("label", { class: "field" }, element("span", { class: "caption" }, "Theme"), view.theme),
    view.problems,
    element(
      "fieldset",
      { part: "mode" },
      element("legend", { class: "caption" }, "Mode"),
      element("div", { class: "row" }, ...modes),
    ),
    element(
      "div",
      { class: "field" },
      element("div", { class: "row caption" }, element("label", {}, view.cssSwitch, "Custom CSS")),
      view.css,
      view.conflict,
      view.cssProblems,
    ),
    view.openFolder,
  );
  return view;
}

export function describe(problem: Diagnostic | Failure): HTMLLIElement {
  const text = [problem.message, problem.help].filter(Boolean).join("; ").replaceAll("`", "");
  return "line" in problem
    ? element("li", { class: problem.severity }, `Line ${problem.line}: ${text}`)
    : element("li", {}, text);
}
