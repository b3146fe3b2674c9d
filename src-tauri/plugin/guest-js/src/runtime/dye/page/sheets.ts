/** Walks the app's style sheets, and knows which rules are dyed. */

import type { Tally } from "../look/survey.js";
import { dyeBlock } from "../rewrite/block.js";
import { readDeclarations } from "../rewrite/declarations.js";
import type { Variables } from "../rewrite/variables.js";
import { DyedRule } from "./rule.js";
import type { Writer } from "./writer.js";

interface Sheet {
  rules: Map<CSSRule, DyedRule>;
  isKept: boolean;
  /** The first cascade layer that it names, which is its weakest. */
  firstLayer: string | undefined;
}

export class Sheets {
  readonly tally: Tally = new Map();
  /** Imports that are still loading. */
  readonly awaitedImports = new Set<CSSImportRule>();
  hasScrollbarRules = false;
  /** With `light-dark()`, the app shows its other colours as soon as the theme's mode changes. */
  followsColorScheme = false;
  readonly #sheets = new Map<CSSStyleSheet, Sheet>();
  /** Rules that have been read. They are dyed together, once all their variables are known. */
  #waiting: DyedRule[] = [];

  constructor(
    private readonly variables: Variables,
    private readonly writer: Writer,
  ) {}

  has(sheet: CSSStyleSheet | null): boolean {
    return sheet !== null && this.#sheets.has(sheet);
  }

  firstLayerOf(sheet: CSSStyleSheet): string | undefined {
    return this.#sheets.get(sheet)?.firstLayer;
  }

  /** Reads a sheet, unless it is known. Says whether it was new. */
  add(sheet: CSSStyleSheet, isKept = false): boolean {
    if (this.#sheets.has(sheet)) return false;
    const entry: Sheet = { rules: new Map(), isKept, firstLayer: undefined };
    this.#sheets.set(sheet, entry);
    const rules = readableRules(sheet);
    if (rules) this.#readAll(rules, entry, "");
    return true;
  }

  /** Reads a rule that was put into a known sheet, or whose declarations the app has changed. */
  update(rule: CSSRule): void {
    const entry = rule.parentStyleSheet && this.#sheets.get(rule.parentStyleSheet);
    if (entry) this.#read(rule, entry, "");
  }

  readAgain(sheet: CSSStyleSheet): void {
    const isKept = this.#sheets.get(sheet)?.isKept;
    this.remove(sheet);
    this.add(sheet, isKept);
  }

  /** Reads the imports that have arrived. Says whether there were any. */
  takeImports(): boolean {
    const arrived = [...this.awaitedImports].filter((rule) => rule.styleSheet);
    for (const rule of arrived) {
      this.awaitedImports.delete(rule);
      this.update(rule);
    }
    return arrived.length > 0;
  }

  /** Dyes what has been read. Says whether there was anything. */
  dyeWaiting(): boolean {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const rule of waiting) {
      for (const definition of rule.definitions) this.variables.dye(definition);
    }
    for (const rule of waiting) dyeBlock(rule, this.variables, this.tally);
    return waiting.length > 0;
  }

  remove(sheet: CSSStyleSheet): void {
    const entry = this.#sheets.get(sheet);
    if (!entry) return;
    for (const rule of entry.rules.keys()) this.#removeRule(rule, entry);
    this.#sheets.delete(sheet);
  }

  /** Lets go of deleted rules, and of the sheets that are not in use. */
  keepOnly(inUse: Set<CSSStyleSheet>): void {
    for (const [sheet, entry] of this.#sheets) {
      let outermost = sheet;
      while (outermost.parentStyleSheet) outermost = outermost.parentStyleSheet;
      if (!inUse.has(outermost)) this.remove(sheet);
      for (const rule of entry.rules.keys()) {
        if (!rule.parentStyleSheet) this.#removeRule(rule, entry);
      }
    }
  }

  #removeRule(rule: CSSRule, entry: Sheet): void {
    const dyed = entry.rules.get(rule);
    if (!dyed) return;
    dyed.restore();
    for (const definition of dyed.definitions) this.variables.remove(definition);
    entry.rules.delete(rule);
  }

  #readAll(rules: CSSRuleList, entry: Sheet, outerSelector: string): void {
    for (let index = 0, count = rules.length; index < count; index++) {
      const rule = rules.item(index);
      if (rule) this.#read(rule, entry, outerSelector);
    }
  }

  #read(rule: CSSRule, entry: Sheet, outerSelector: string): void {
    let selector = outerSelector;
    if (rule instanceof CSSStyleRule) {
      selector += rule.selectorText;
      this.hasScrollbarRules ||= selector.includes("::-webkit-scrollbar");
      this.#readStyle(rule, rule.style, entry, selector);
    } else if (rule instanceof CSSImportRule) {
      if (rule.layerName) entry.firstLayer ??= rule.layerName;
      if (rule.styleSheet) this.add(rule.styleSheet, entry.isKept);
      else this.awaitedImports.add(rule);
      entry.firstLayer ??= rule.styleSheet ? this.firstLayerOf(rule.styleSheet) : undefined;
    } else if (rule instanceof CSSSupportsRule) {
      if (!CSS.supports(rule.conditionText)) return;
    } else {
      this.#readOther(rule, entry, selector);
    }
    const { cssRules } = rule as Partial<CSSGroupingRule>;
    if (cssRules) this.#readAll(cssRules, entry, selector);
  }

  /** Goes by class names, as older browsers lack these classes. */
  #readOther(rule: CSSRule, entry: Sheet, selector: string): void {
    switch (rule.constructor.name) {
      case "CSSKeyframeRule":
      case "CSSNestedDeclarations":
        this.#readStyle(rule, (rule as CSSKeyframeRule).style, entry, selector);
        break;
      case "CSSLayerStatementRule":
        entry.firstLayer ??= (rule as CSSLayerStatementRule).nameList[0];
        break;
      case "CSSLayerBlockRule":
        entry.firstLayer ??= (rule as CSSLayerBlockRule).name || undefined;
        break;
      case "CSSPropertyRule": {
        const { name, inherits } = rule as CSSPropertyRule;
        if (!inherits) this.variables.setNotInherited(name);
        break;
      }
    }
  }

  #readStyle(rule: CSSRule, style: CSSStyleDeclaration, entry: Sheet, selector: string): void {
    this.#removeRule(rule, entry);
    const declarations = readDeclarations(style);
    if (declarations.length === 0) return;
    this.followsColorScheme ||= declarations.some(({ value }) => value.includes("light-dark("));
    const place = rule instanceof CSSKeyframeRule ? "keyframe" : "rule";
    const dyed = new DyedRule(place, selector, entry.isKept, style, declarations, this.writer);
    entry.rules.set(rule, dyed);
    for (const definition of dyed.definitions) this.variables.add(definition);
    this.#waiting.push(dyed);
  }
}

/** A sheet from another origin cannot be read. */
function readableRules(sheet: CSSStyleSheet): CSSRuleList | undefined {
  try {
    return sheet.cssRules;
  } catch {
    return undefined;
  }
}
