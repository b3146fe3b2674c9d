/** The picker's elements and their look. */

import { adoptStyle } from "../chooser/colors.js";
import { element } from "../chooser/dom.js";
import { PROBLEMS_STYLE } from "../chooser/problems.js";
import { searchStyle } from "../chooser/theme-search.js";

const STYLE = `
:host { display: grid; gap: 12px; align-content: start; }
:host([hidden]), [hidden] { display: none !important; }
.colors { display: contents; }
.sensor { position: absolute; transition: color 1ms; }
.field { display: grid; gap: 4px; }
.row { display: flex; flex-wrap: wrap; gap: 4px 14px; align-items: center; }
.row > label { display: flex; gap: 4px; align-items: center; }
.caption { color: var(--text-secondary); }
fieldset, legend { margin: 0; padding: 0; border: 0; min-width: 0; }
legend { margin-bottom: 4px; }
select, textarea, button, .panel {
  box-sizing: border-box; min-width: 0; padding: 5px 8px; border: 1px solid var(--field-border); border-radius: 6px;
  background: var(--field-bg); color: inherit; font: inherit;
}
select {
  appearance: none; padding-right: 26px;
  background: linear-gradient(45deg, transparent 50%, currentColor 50%) right 14px center / 5px 5px no-repeat,
    linear-gradient(135deg, currentColor 50%, transparent 50%) right 9px center / 5px 5px no-repeat var(--field-bg);
}
.panel { padding: 0; }
.search { height: 32px; padding: 0 8px; }
[role=listbox] { height: 238px; margin: 4px; }
[role=option]:hover:not([aria-selected=true]) { background: var(--bg-tertiary); }
textarea { min-height: 8em; font-family: ui-monospace, monospace; font-size: 0.9em; resize: vertical; }
button { justify-self: start; background: var(--bg-tertiary); }
input { margin: 0; accent-color: var(--accent); }
:focus-visible, .panel:focus-within { outline: 2px solid var(--focus-ring); outline-offset: 1px; }
.problems { font-size: 0.9em; }
`;

export interface View {
  /** Holds everything that is seen. */
  wrapper: HTMLElement;
  /** Inherits the app's text colour, and ends a transition whenever that changes. */
  sensor: HTMLElement;
  cssSwitch: HTMLInputElement;
  css: HTMLTextAreaElement;
  conflict: HTMLElement;
  keepMine: HTMLButtonElement;
  useFile: HTMLButtonElement;
  takenBack: HTMLElement;
  applyAnyway: HTMLButtonElement;
  openFolder: HTMLButtonElement;
  problems: HTMLElement;
  cssProblems: HTMLElement;
}

const button = (text: string): HTMLButtonElement => element("button", { type: "button", part: "button" }, text);
const problemList = (): HTMLElement => element("ul", { part: "problems", class: "problems", "aria-live": "polite" });

export function createView(root: ShadowRoot, themeField: HTMLElement, modes: HTMLElement[]): View {
  const keepMine = button("Keep mine");
  const useFile = button("Use the file");
  const applyAnyway = button("Apply anyway");
  const view: View = {
    wrapper: element("div", { class: "colors" }),
    sensor: element("span", { class: "sensor" }),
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
    takenBack: element(
      "div",
      { class: "row", role: "alert", hidden: "" },
      "These rules hid the editor, so custom CSS was turned off. Your text is kept.",
      applyAnyway,
    ),
    applyAnyway,
    openFolder: button("Open themes folder"),
    problems: problemList(),
    cssProblems: problemList(),
  };
  view.wrapper.append(
    themeField,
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
      view.takenBack,
      view.cssProblems,
    ),
    view.openFolder,
  );
  adoptStyle(root, searchStyle() + PROBLEMS_STYLE + STYLE);
  root.append(view.wrapper, view.sensor);
  return view;
}
