/** One theme in the list. */

import type { ThemeEntry } from "../generated/types.js";
import { isAppsOwnLook } from "../page-names.js";
import { element, icon } from "./dom.js";

export const ROW_HEIGHT = 34;

export const ROW_STYLE = `
[role=option] {
  position: absolute; left: 0; right: 0; height: ${ROW_HEIGHT}px; display: flex; gap: 10px; align-items: center;
  padding: 0 10px 0 8px; border-radius: 6px; white-space: nowrap; cursor: default;
}
[role=option] > * { pointer-events: none; }
.name, .folder { overflow: hidden; text-overflow: ellipsis; }
.folder { flex: 1 1 0; }
.folder, .remark { font-size: 0.92em; color: var(--text-muted); }
@container (max-width: 360px) { .remark { position: absolute; right: 0; opacity: 0; } }
[aria-selected=true] { background: var(--bg-selected); color: var(--text-selected); outline: 1px solid transparent; }
[aria-selected=true] :is(.folder, .remark) { color: inherit; }
.swatch {
  flex: none; box-sizing: border-box; width: 44px; height: 22px; display: flex; gap: 3px; align-items: center;
  justify-content: center; border: 1px solid #80808059; border-radius: 5px; forced-color-adjust: none;
}
.swatch i { width: 7px; height: 7px; border-radius: 50%; }
.swatch.own { border: 1px dashed var(--text-muted); }
.swatch.broken { color: var(--error-text); }
`;

function swatch(theme: ThemeEntry, colors: string[]): HTMLElement {
  if (isAppsOwnLook(theme.id)) return element("span", { class: "swatch own" }, icon("window"));
  if (!theme.ok) return element("span", { class: "swatch broken" }, icon("alert"));
  const [background = "", ...dots] = colors;
  const box = element("span", { class: "swatch" });
  box.style.backgroundColor = background;
  for (const color of dots) box.appendChild(element("i", {})).style.backgroundColor = color;
  return box;
}

function remark({ id, ok, modes }: ThemeEntry): string {
  if (isAppsOwnLook(id)) return "Original colours";
  if (!ok) return "Has an error";
  if (modes.length > 1) return "Dark and light";
  return modes[0] === "dark" ? "Dark" : "Light";
}

/** It tells a theme from those of the same name in other collections. */
const folderOf = (id: string): string => id.split("/").slice(0, -1).join("/");

export function rowContent(theme: ThemeEntry, colors: string[], chosenId: string | undefined): Node[] {
  const content: Node[] = [swatch(theme, colors), element("span", { class: "name" }, theme.name)];
  if (theme.id === chosenId) content.push(element("span", { role: "img", "aria-label": "in use" }, icon("check")));
  content.push(element("span", { class: "folder" }, folderOf(theme.id)));
  content.push(element("span", { class: "remark" }, remark(theme)));
  return content;
}
