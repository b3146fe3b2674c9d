/** An adopted sheet comes after the page's own, and needs no exception in a content security policy. */
export class CustomCss {
  #sheet: CSSStyleSheet | undefined;
  #text = "";

  /** Returns the sheet if its text has changed. */
  setText(css: string): CSSStyleSheet | undefined {
    if (css === this.#text) return undefined;
    this.#text = css;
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
