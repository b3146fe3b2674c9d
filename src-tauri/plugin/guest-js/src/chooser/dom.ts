/** Builds elements. Nothing is parsed as HTML, so any content security policy allows it. */

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

const SVG = "http://www.w3.org/2000/svg";

/** Outlines on a grid of 16. */
const ICONS = {
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14",
  check: "M3 8.5 6.5 12 13 4.5",
  alert: "M8 2 1.5 13.5h13zM8 6.5v3M8 11.4v.1",
  window: "M2 3h12v10H2zM2 6h12",
  folder: "M1.5 3.5H6l1.5 2h7V13h-13z",
};

export function icon(name: keyof typeof ICONS): SVGElement {
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", ICONS[name]);
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  svg.append(path);
  return svg;
}
