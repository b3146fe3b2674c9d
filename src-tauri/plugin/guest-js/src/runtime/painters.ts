/** Puts a theme on the page, in the manner of `init()` or of `auto()`. */

import type { Dye, OwnLook } from "../bridge.js";
import type { Resolved } from "../generated/types.js";
import { InlineVariables } from "../variables.js";
import { AppSwitch } from "./app-switch.js";
import { CustomCss } from "./custom-css.js";
import { Dyer } from "./dye/index.js";

export const AUTO_PREFIX = "--redye-";

const NO_THEME = "default";

export interface Paint {
  theme: Resolved;
  css: string;
  dye: Dye | null;
  ownLooks: OwnLook[];
}

export interface Painter {
  paint(root: HTMLElement, paint: Paint): void;
  setOpaque?(isOpaque: boolean): void;
}

function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Under `init()`: the tokens by their own names. */
export class TokenPainter implements Painter {
  readonly #customCss = new CustomCss();
  #variables: InlineVariables | undefined;
  #appSwitch: AppSwitch | undefined;
  #latest: Paint | undefined;

  paint(root: HTMLElement, paint: Paint): void {
    this.#latest = paint;
    const appSwitch = (this.#appSwitch ??= new AppSwitch(root, () => {
      if (this.#latest?.ownLooks.length) this.paint(root, this.#latest);
    }));
    appSwitch.ignore(() => this.#paintRoot(root, paint, appSwitch));
    this.#customCss.setText(paint.css);
    this.#customCss.adopt();
  }

  /** In the app's own theme, the app's switch decides once it has been used. */
  #paintRoot(root: HTMLElement, { theme, ownLooks }: Paint, appSwitch: AppSwitch): void {
    const switchedTo = ownLooks.find(({ mode }) => mode === appSwitch.mode) ?? ownLooks[0];
    const ownLook = appSwitch.isUsed ? switchedTo : undefined;
    const { vars, mode } = ownLook ?? theme;
    this.#variables ??= new InlineVariables(root.style);
    this.#variables.apply({ ...vars, "color-scheme": mode });
    for (const [name, ours] of Object.entries({ "data-theme": theme.id, "data-mode": mode })) {
      const apps = ownLook ? appSwitch.attribute(name) : undefined;
      if (apps === null) root.removeAttribute(name);
      else setAttribute(root, name, apps ?? ours);
    }
  }
}

/** Under `auto()`: the dye, and tokens by names that cannot be the app's. With no theme, only the custom CSS. */
export class AutoPainter implements Painter {
  readonly #customCss = new CustomCss();
  readonly #dyer = new Dyer(() => {
    this.#repaint();
  });
  #themed: ThemedRoot | undefined;

  paint(root: HTMLElement, { theme, css, dye }: Paint): void {
    const changedSheet = this.#customCss.setText(css);
    if (changedSheet) this.#dyer.keepSheet(changedSheet);
    if (theme.id === NO_THEME) {
      this.#dyer.apply(null);
      this.#themed?.clear();
      this.#themed = undefined;
    } else {
      this.#themed ??= new ThemedRoot(root);
      this.#themed.show(theme);
      this.#dyer.apply(dye);
    }
    this.#customCss.adopt();
  }

  setOpaque(isOpaque: boolean): void {
    this.#dyer.setOpaque(isOpaque);
  }

  #repaint(): void {
    this.#themed?.restore();
    this.#customCss.adopt();
  }
}

/** The root element from when a theme is put on it until it is taken off. */
class ThemedRoot {
  readonly #root: HTMLElement;
  readonly #variables: InlineVariables;
  readonly #hadEmptyStyle: boolean;
  #attributes: Record<string, string> = {};

  constructor(root: HTMLElement) {
    this.#root = root;
    this.#variables = new InlineVariables(root.style);
    this.#hadEmptyStyle = root.getAttribute("style") === "";
  }

  show(theme: Resolved): void {
    const prefixed: Record<string, string> = {};
    for (const [name, value] of Object.entries(theme.vars)) prefixed[name.replace("--", AUTO_PREFIX)] = value;
    this.#variables.apply(prefixed);
    this.#attributes = { "data-redye-theme": theme.id, "data-redye-mode": theme.mode };
    this.restore();
  }

  /** Sets what is missing, and writes nothing if all is there. */
  restore(): void {
    this.#variables.restore();
    for (const [name, value] of Object.entries(this.#attributes)) setAttribute(this.#root, name, value);
  }

  clear(): void {
    this.#variables.apply({});
    for (const name of Object.keys(this.#attributes)) this.#root.removeAttribute(name);
    if (!this.#hadEmptyStyle && this.#root.getAttribute("style") === "") this.#root.removeAttribute("style");
  }
}
