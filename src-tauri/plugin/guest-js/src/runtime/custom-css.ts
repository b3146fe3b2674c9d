let sheet: CSSStyleSheet | undefined;
let applied = "";

/** An adopted sheet comes after the page's own, and needs no exception in a content security policy. */
export function applyCustomCss(css: string): void {
  if (css !== applied) {
    sheet ??= new CSSStyleSheet();
    sheet.replaceSync(css);
    outrankInlineStyle(sheet.cssRules);
    applied = css;
  }
  if (sheet && document.adoptedStyleSheets.at(-1) !== sheet) {
    document.adoptedStyleSheets = [...document.adoptedStyleSheets.filter((other) => other !== sheet), sheet];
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
