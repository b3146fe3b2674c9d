/** Reads the declarations that can hold a colour from a rule or an inline style. */

import { PREFIX } from "../names.js";

export type Kind = "variable" | "color" | "text" | "graphic" | "ground" | "line" | "shadow" | "opacity" | "scheme";

export interface Declaration {
  kind: Kind;
  name: string;
  /** It is empty for a shorthand with `var()` that a later longhand has broken up: no script can read that. */
  value: string;
  isImportant: boolean;
}

interface Property {
  kind: Kind;
  /** Those that may hold the value in its place, if that has a `var()`. */
  shorthands: string[];
}

const PROPERTIES = new Map<string, Property>();

function know(kind: Kind, names: string[], shorthands: string[] = []): void {
  for (const name of names) PROPERTIES.set(name, { kind, shorthands });
}

know("color", ["color"]);
know("text", ["-webkit-text-fill-color", "-webkit-text-stroke-color", "caret-color"]);
know("graphic", ["fill", "stroke"]);
know("graphic", ["text-decoration-color"], ["text-decoration"]);
know("ground", ["background-color", "background-image"], ["background"]);
know("line", ["accent-color", "scrollbar-color", "stop-color", "flood-color"]);
know("line", ["outline-color"], ["outline"]);
know("line", ["column-rule-color"], ["column-rule"]);
know("line", ["border-image-source"], ["border-image"]);
for (const side of ["top", "right", "bottom", "left"]) {
  know("line", [`border-${side}-color`], ["border-color", `border-${side}`, "border"]);
}
for (const axis of ["block", "inline"]) {
  for (const side of [`${axis}-start`, `${axis}-end`]) {
    know("line", [`border-${side}-color`], [`border-${axis}-color`, `border-${side}`, `border-${axis}`]);
  }
}
know("shadow", ["box-shadow", "text-shadow", "filter"]);
know("opacity", ["opacity"]);
know("scheme", ["color-scheme"]);

export function readDeclarations(style: CSSStyleDeclaration): Declaration[] {
  const found: Declaration[] = [];
  for (let index = 0, count = style.length; index < count; index++) {
    const name = style.item(index);
    const property = PROPERTIES.get(name);
    if (property) {
      const declaration = readProperty(style, name, property);
      if (!found.some((other) => other.name === declaration.name)) found.push(declaration);
    } else if (name.startsWith("--") && !name.startsWith(PREFIX)) {
      found.push(declare(style, "variable", name, style.getPropertyValue(name).trim()));
    }
  }
  return found;
}

function readProperty(style: CSSStyleDeclaration, name: string, { kind, shorthands }: Property): Declaration {
  const value = style.getPropertyValue(name);
  if (value !== "") return declare(style, kind, name, value);
  for (const shorthand of shorthands) {
    const whole = style.getPropertyValue(shorthand);
    if (whole !== "") return declare(style, kind, shorthand, whole);
  }
  return declare(style, kind, name, "");
}

function declare(style: CSSStyleDeclaration, kind: Kind, name: string, value: string): Declaration {
  return { kind, name, value, isImportant: style.getPropertyPriority(name) !== "" };
}
