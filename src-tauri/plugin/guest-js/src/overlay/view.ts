/** The overlay's elements and their look. */

import { adoptStyle } from "../chooser/colors.js";
import { element, icon } from "../chooser/dom.js";
import { PROBLEMS_STYLE } from "../chooser/problems.js";
import { searchStyle } from "../chooser/theme-search.js";

// Important rules of a shadow root beat the page's. There is no veil, which would falsify the preview.
const STYLE = `
:host { all: initial !important; display: contents !important; color-scheme: inherit !important; }
:host::before, :host::after { content: none !important; }
dialog {
  box-sizing: border-box; width: 540px; max-width: calc(100vw - 24px); max-height: 84vh; margin: 12vh auto auto;
  padding: 0; border: 1px solid var(--field-border); border-radius: 12px; outline: 0; overflow: hidden;
  background: var(--bg-primary); box-shadow: 0 12px 32px var(--shadow); color: var(--text-primary);
  font: 13px/1.4 system-ui, sans-serif; direction: ltr;
}
dialog[open] { display: flex; flex-direction: column; }
dialog::backdrop { background: transparent; }
.search { height: 46px; padding: 0 16px; gap: 10px; }
.search input { font-size: 15px; caret-color: var(--accent); }
[role=listbox] { max-height: 306px; margin: 6px; }
.rows { height: 306px; }
.problems {
  flex: none; max-height: 20vh; overflow-y: auto; padding: 8px 16px; border-top: 1px solid var(--border);
  font-size: 12px;
}
.bar {
  flex: none; display: flex; gap: 8px; align-items: center; padding: 7px 14px 7px 8px; white-space: nowrap;
  border-top: 1px solid var(--border); background: var(--bg-secondary); color: var(--text-secondary); font-size: 12px;
  -webkit-user-select: none; user-select: none; cursor: default;
}
[role=radiogroup] { display: flex; padding: 2px; border-radius: 7px; background: var(--bg-tertiary); }
label { position: relative; }
label input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; }
label span { display: block; padding: 2px 9px; border-radius: 5px; }
:checked + span {
  background: var(--bg-primary); color: var(--text-primary); box-shadow: 0 0 0 1px var(--border);
  outline: 1px solid transparent;
}
button {
  display: flex; gap: 6px; align-items: center; padding: 4px 8px; border: 0; border-radius: 6px; background: none;
  color: inherit; font: inherit;
}
button:hover { background: var(--bg-tertiary); color: var(--text-primary); }
button:focus-visible, :focus-visible + span:not(.count) { outline: 2px solid var(--focus-ring); }
.hints { margin-left: auto; color: var(--text-muted); }
kbd { margin: 0 5px 0 10px; padding: 1px 5px; border: 1px solid var(--border); border-radius: 4px; font: inherit; }
@media (max-width: 560px) { .hints { display: none; } }
`;

export interface View {
  host: HTMLElement;
  dialog: HTMLDialogElement;
  problems: HTMLElement;
  bar: HTMLElement;
  openFolder: HTMLButtonElement;
}

export function createView(search: HTMLElement[], modes: HTMLElement[]): View {
  const problems = element("ul", { class: "problems", "aria-live": "polite" });
  const openFolder = element("button", { type: "button" }, icon("folder"), "Themes folder");
  const bar = element(
    "div",
    { class: "bar" },
    element("div", { role: "radiogroup", "aria-label": "Mode" }, ...modes),
    openFolder,
    element("span", { class: "hints" }, element("kbd", {}, "Enter"), "Choose", element("kbd", {}, "Esc"), "Cancel"),
  );
  const dialog = element("dialog", { class: "colors", "aria-label": "Choose a theme" }, ...search, problems, bar);
  const host = document.createElement("redye-overlay");
  // WebKit decides what can take the focus before it reads `:host`, and apps hide what is `:not(:defined)`.
  host.style.setProperty("display", "contents", "important");
  const root = host.attachShadow({ mode: "open" });
  adoptStyle(root, searchStyle() + PROBLEMS_STYLE + STYLE);
  root.append(dialog);
  return { host, dialog, problems, bar, openFolder };
}
