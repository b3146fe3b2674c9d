/** The style sheets that dyeing adds to the document and to each shadow root. */

import { inlineName, MARK } from "../names.js";
import { DEFAULTS, OVERRIDES } from "./defaults.js";
import type { Writer } from "./writer.js";

export type Root = Document | ShadowRoot;

export class OwnSheets {
  readonly #overrides = sheetOf(OVERRIDES);
  /** The defaults, for each layer that is the weakest of some root. */
  readonly #defaults = new Map<string, CSSStyleSheet>();
  readonly #attributeRules: string[] = [];
  readonly #marks = new Set<string>();

  constructor(private readonly writer: Writer) {}

  owns(sheet: CSSStyleSheet): boolean {
    return sheet === this.#overrides || [...this.#defaults.values()].includes(sheet);
  }

  /** `firstLayer` is the root's weakest layer. Only a layer inside that one is weaker than all of the app's rules. */
  adoptInto(root: Root, firstLayer: string | undefined): void {
    const layer = firstLayer === undefined ? "redye" : `${firstLayer}.redye`;
    const defaults =
      this.#defaults.get(layer) ?? sheetOf(`@layer ${layer} { ${DEFAULTS} ${this.#attributeRules.join("")} }`);
    this.#defaults.set(layer, defaults);
    this.writer.do(() => {
      const adopted = root.adoptedStyleSheets;
      if (adopted.includes(defaults) && adopted.includes(this.#overrides)) return;
      root.adoptedStyleSheets = [...adopted.filter((sheet) => !this.owns(sheet)), defaults, this.#overrides];
    });
  }

  removeFrom(root: Root): void {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !this.owns(sheet));
  }

  /** With no specificity, the rule beats an inline value and loses to the app's important rules, as that value does. */
  overrideInline(property: string): void {
    if (this.#marks.has(property)) return;
    this.#marks.add(property);
    this.#overrides.insertRule(markedRule(property, property, "!important"));
  }

  overrideAttribute(property: string, mark: string): void {
    if (this.#marks.has(mark)) return;
    this.#marks.add(mark);
    const rule = markedRule(property, mark, "");
    this.#attributeRules.push(rule);
    for (const sheet of this.#defaults.values()) {
      const layer = sheet.cssRules[0] as CSSGroupingRule;
      layer.insertRule(rule, layer.cssRules.length);
    }
  }

  registerNotInherited(variable: string): void {
    // A browser that gave us the app's `@property` rule knows this one too.
    this.#overrides.insertRule(`@property ${CSS.escape(variable)} { syntax: "*"; inherits: false; }`);
  }
}

function markedRule(property: string, mark: string, priority: string): string {
  const selector = `:where([${MARK}~="${CSS.escape(mark)}"])`;
  return `${selector} { ${CSS.escape(property)}: var(${CSS.escape(inlineName(mark))}) ${priority}; }`;
}

function sheetOf(text: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}
