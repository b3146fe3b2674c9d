/** A theme on one part of a page. */

import { onStatusChange, onThemesChange, type Unsubscribe } from "./events.js";
import type { Mode, Resolved } from "./generated/types.js";
import { attributeName, variableName } from "./page-names.js";
import { resolve } from "./themes.js";
import { InlineVariables } from "./variables.js";

/**
 * Puts a theme's variables on an element, or on a shadow root's host, and follows the theme's file and the mode until
 * the function that it gives is called. While the file is broken, the last good version stays. Under `auto()` the
 * names are `--redye-accent` and `data-redye-theme`, as on the page.
 */
export async function applyTheme(target: HTMLElement | ShadowRoot, theme: string, mode?: Mode): Promise<Unsubscribe> {
  const element = target instanceof ShadowRoot ? (target.host as HTMLElement) : target;
  const variables = new InlineVariables(element.style);
  const wear = ({ id, mode, vars }: Resolved): void => {
    const renamed = Object.entries(vars).map(([name, value]) => [variableName(name), value] as const);
    variables.apply({ ...Object.fromEntries(renamed), "color-scheme": mode });
    element.setAttribute(attributeName("theme"), id);
    element.setAttribute(attributeName("mode"), mode);
  };
  let latest = 0;
  const refresh = (): void => {
    const own = ++latest;
    resolve(theme, mode).then(
      (resolved) => {
        if (own === latest) wear(resolved);
      },
      () => undefined,
    );
  };

  wear(await resolve(theme, mode));
  const listeners = [onThemesChange(refresh), onStatusChange(refresh)];
  return () => {
    latest++;
    for (const unsubscribe of listeners) unsubscribe();
    variables.apply({});
    element.removeAttribute(attributeName("theme"));
    element.removeAttribute(attributeName("mode"));
  };
}
