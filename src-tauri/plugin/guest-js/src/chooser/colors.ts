/** The colours of the picker and the overlay: the theme's tokens, and neutral ones in a page that has no tokens. */

import { canAdoptSheets } from "../adopted-sheets.js";
import { eventName } from "../bridge.js";
import type { TokenName } from "../generated/tokens.js";
import type { Mode } from "../generated/types.js";
import { isAppsOwnLook, isAuto, variableName } from "../page-names.js";
import { current } from "../settings.js";
import { modeAround } from "./app-mode.js";

const NEUTRAL = {
  "--bg-primary": { light: "#ffffff", dark: "#1c1c1f" },
  "--bg-secondary": { light: "#f7f7f8", dark: "#232326" },
  "--bg-tertiary": { light: "#ededf0", dark: "#2e2e33" },
  "--bg-selected": { light: "#e6e6ea", dark: "#38383e" },
  "--shadow": { light: "#00000030", dark: "#00000080" },
  "--text-primary": { light: "#1c1c1f", dark: "#ededf0" },
  "--text-secondary": { light: "#55555e", dark: "#b4b4bc" },
  "--text-muted": { light: "#696972", dark: "#9d9da6" },
  "--text-selected": { light: "#1c1c1f", dark: "#ffffff" },
  "--accent": { light: "#2563eb", dark: "#7aa7ff" },
  "--focus-ring": { light: "#2563eb", dark: "#7aa7ff" },
  "--border": { light: "#dedee3", dark: "#3a3a40" },
  "--field-bg": { light: "#ffffff", dark: "#1c1c1f" },
  "--field-border": { light: "#c4c4cc", dark: "#505058" },
  "--scrollbar": { light: "#c4c4cc", dark: "#505058" },
  "--error-text": { light: "#b91c1c", dark: "#ff9592" },
  "--warning-text": { light: "#8a5300", dark: "#f1c15b" },
} satisfies Partial<Record<TokenName, object>>;

const neutralName = (token: string): string => variableName(`--neutral${token}`);

function neutralDeclarations(mode: Mode): string {
  const declarations = Object.entries(NEUTRAL).map(([token, color]) => `${neutralName(token)}: ${color[mode]};`);
  return `${declarations.join(" ")} color-scheme: ${mode};`;
}

/** Styles are written with the tokens' plain names, which under `auto()` are the app's and must not be read. */
function forAuto(style: string): string {
  const renamed = `.colors { color: var(--text-primary); } ${style}`.replace(
    /var\((--[a-z-]+)\)/g,
    (_, token: string) => `var(${variableName(token)}, var(${neutralName(token)}))`,
  );
  return `.colors { ${neutralDeclarations("light")} } .colors.dark { ${neutralDeclarations("dark")} } ${renamed}`;
}

/** Where an app has a variable of a token's name, the token is under its prefixed one. */
function forInit(style: string): string {
  return `:host { color: var(--text-primary); } ${style}`.replace(/var\(--([a-z-]+)\)/g, "var(--redye-$1, $&)");
}

/** Styles a shadow root whose content is inside an element of the class `colors`. Any policy allows an adopted sheet. */
export function adoptStyle(root: ShadowRoot, style: string): void {
  const text = isAuto() ? forAuto(style) : forInit(style);
  if (!canAdoptSheets()) {
    const element = document.createElement("style");
    element.textContent = text;
    root.append(element);
    return;
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  root.adoptedStyleSheets = [sheet];
}

/**
 * Keeps `wrapper`, which has the class `colors`, in the mode of the theme or else of the app around `surface`.
 * It gives the function that looks again.
 */
export function followMode(wrapper: HTMLElement, surface: () => Element, signal: AbortSignal): () => void {
  const update = (): void => {
    if (!isAuto()) return;
    const theme = current();
    const mode = isAppsOwnLook(theme.id) ? modeAround(surface()) : theme.mode;
    wrapper.classList.toggle("dark", mode === "dark");
  };
  // An app that fades between colours has its own back only at the end.
  const afterFade = ({ propertyName, target }: TransitionEvent): void => {
    if (propertyName === "background-color" && target instanceof Node && target.contains(surface())) update();
  };
  window.addEventListener(eventName("theme"), update, { signal });
  window.addEventListener("transitionend", afterFade, { signal, capture: true });
  update();
  return update;
}
