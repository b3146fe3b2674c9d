/** What a theme's variables and attributes are called in this page. Under `auto()` the plain names are the app's. */

const PLAIN_PREFIX = "--";

/** Outside the plugin's pages, as in a server's render, the names are plain. */
function prefix(): string {
  if (typeof window === "undefined") return PLAIN_PREFIX;
  return window.__REDYE__?.internal.prefix ?? PLAIN_PREFIX;
}

export const isAuto = (): boolean => prefix() !== PLAIN_PREFIX;

/** Under `auto()`, the default theme stands for the app as it is without the plugin. */
export const isAppsOwnLook = (themeId: string): boolean => isAuto() && themeId === "default";

/** `--accent`, or under `auto()` `--redye-accent`. */
export const variableName = (name: string): string => prefix() + name.slice(PLAIN_PREFIX.length);

/** `data-theme`, or under `auto()` `data-redye-theme`. */
export const attributeName = (name: "theme" | "mode"): string => (isAuto() ? `data-redye-${name}` : `data-${name}`);

/** A `var()` that reads a token. Its type spells the plain name, which is all that is known at compile time. */
export function tokenVar<Name extends string>(name: Name): `var(${Name})` {
  return `var(${variableName(name)})` as `var(${Name})`;
}
