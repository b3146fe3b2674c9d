import { canAdoptSheets } from "../adopted-sheets.js";

/** An adopted sheet comes after the page's own, and needs no exception in a content security policy. */
export class CustomCss {
  #sheet: CSSStyleSheet | undefined;
  #fallback: StyleElement | undefined;
  #text = "";

  /** Returns the sheet if its text has changed. */
  setText(css: string): CSSStyleSheet | undefined {
    if (css === this.#text) return undefined;
    this.#text = css;
    if (!canAdoptSheets()) {
      this.#fallback ??= new StyleElement();
      this.#fallback.show(css);
      return undefined;
    }
    this.#sheet ??= new CSSStyleSheet();
    this.#sheet.replaceSync(css);
    outrankInlineStyle(this.#sheet.cssRules);
    return this.#sheet;
  }

  /** Makes the sheet the document's last, or takes it away if it has no text. */
  adopt(): void {
    const sheet = this.#sheet;
    if (!sheet) return;
    const adopted = document.adoptedStyleSheets;
    const others = adopted.filter((other) => other !== sheet);
    if (this.#text === "") {
      if (adopted.includes(sheet)) document.adoptedStyleSheets = others;
    } else if (adopted.at(-1) !== sheet) {
      document.adoptedStyleSheets = [...others, sheet];
    }
  }
}

/** For webviews that cannot adopt sheets. A strict content security policy can block it. */
class StyleElement {
  readonly #element = document.createElement("style");
  #text = "";

  constructor() {
    // By then the page's own sheets are there, and this one has to come after them.
    document.addEventListener("DOMContentLoaded", () => this.show(this.#text));
  }

  show(css: string): void {
    this.#text = css;
    const element = this.#element;
    element.remove();
    if (css === "") return;
    element.nonce = document.querySelector<HTMLElement>("style[nonce]")?.nonce ?? "";
    element.textContent = css;
    document.documentElement.append(element);
    if (element.sheet) outrankInlineStyle(element.sheet.cssRules);
  }
}

/** The theme's variables are inline, which only `!important` beats. People should not have to know that. */
function outrankInlineStyle(rules: CSSRuleList): void {
  for (const rule of Array.from(rules)) {
    if (rule instanceof CSSKeyframesRule) continue;
    if ("style" in rule && rule.style instanceof CSSStyleDeclaration) {
      const { style } = rule;
      for (const name of Array.from(style).filter((name) => name.startsWith("--") || name === "color-scheme")) {
        style.setProperty(name, style.getPropertyValue(name), "important");
      }
    }
    if ("cssRules" in rule && rule.cssRules instanceof CSSRuleList) outrankInlineStyle(rule.cssRules);
  }
}
