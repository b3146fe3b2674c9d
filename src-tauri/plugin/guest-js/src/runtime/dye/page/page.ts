/** The dyed page: its roots, their sheets and their elements. It does what it is told, and watches nothing. */

import { isDark } from "../color/rgba.js";
import { BLANK, type Look } from "../look/look.js";
import { Slots } from "../look/slots.js";
import { survey } from "../look/survey.js";
import { CANVAS, CONTROL_LABEL, MARK, MODE, TRANSPARENCY } from "../names.js";
import { Variables } from "../rewrite/variables.js";
import type { Dye } from "../table.js";
import { SCROLLBARS } from "./defaults.js";
import { InlineStyles, MAY_HAVE_COLORS } from "./inline.js";
import { OwnSheets, type Root } from "./own-sheets.js";
import { RootVariables } from "./root-variables.js";
import { Sheets } from "./sheets.js";
import { Writer } from "./writer.js";

/** What the page needs of the script around it. */
export interface Surroundings {
  /** The user's custom CSS, which is not dyed. */
  keptSheet: CSSStyleSheet | undefined;
  isWindowOpaque: boolean;
  /** Puts back the tokens and the custom CSS, if the app has removed them. */
  repaint(): void;
}

export class Page {
  readonly roots = new Set<Root>();
  readonly sheets: Sheets;
  /** Those that covered much of the window at the last survey. */
  largeElements = new Set<Node>();
  readonly #writer = new Writer();
  readonly #ownSheets = new OwnSheets(this.#writer);
  readonly #rootVariables = new RootVariables();
  readonly #slots: Slots;
  readonly #variables: Variables;
  readonly #inline: InlineStyles;
  #dye: Dye;
  #look: Look = BLANK;
  #isDyed = false;
  #isBodyBare = false;

  constructor(
    dye: Dye,
    private readonly surroundings: Surroundings,
    private readonly onNewRoot: (root: Root) => void,
  ) {
    this.#dye = dye;
    this.#slots = new Slots(dye, BLANK);
    this.#variables = new Variables(this.#slots, new Set(Object.keys(dye.pins)));
    this.sheets = new Sheets(this.#variables, this.#writer);
    this.#inline = new InlineStyles(this.#slots, this.#variables, this.#ownSheets, this.#writer);
  }

  setDye(dye: Dye): void {
    this.#dye = dye;
    this.#slots.setDye(dye);
  }

  /** Takes in a root's sheets, and all its elements if it is new. */
  addRoot(root: Root): void {
    // Redye's own elements are drawn with its tokens.
    if (root instanceof ShadowRoot && (root.mode === "closed" || root.host.localName.startsWith("redye-"))) return;
    this.addSheetsOf(root);
    if (this.roots.has(root)) return;
    this.roots.add(root);
    this.onNewRoot(root);
    this.#addDescendants(root);
  }

  addSheetsOf(root: Root): void {
    let firstLayer: string | undefined;
    for (const sheet of sheetsOf(root)) {
      if (this.#ownSheets.owns(sheet)) continue;
      const isKept = sheet === this.surroundings.keptSheet;
      this.sheets.add(sheet, isKept);
      if (!isKept) firstLayer ??= this.sheets.firstLayerOf(sheet);
    }
    this.#ownSheets.adoptInto(root, firstLayer);
  }

  /** Dyes one element's inline colours, and says whether they have changed. */
  dyeElement(element: Element): boolean {
    if (element === document.documentElement) {
      this.#rootVariables.repair(MODE);
      this.surroundings.repaint();
    }
    return this.#inline.dye(element);
  }

  addElement(element: Element): void {
    if (element.matches(MAY_HAVE_COLORS)) this.#inline.dye(element);
    if (element.shadowRoot) this.addRoot(element.shadowRoot);
    if (element.firstElementChild) this.#addDescendants(element);
  }

  #addDescendants(parent: Element | Root): void {
    for (const element of parent.querySelectorAll(MAY_HAVE_COLORS)) this.#inline.dye(element);
    const walker = document.createTreeWalker(parent, NodeFilter.SHOW_ELEMENT);
    while (walker.nextNode()) {
      const { shadowRoot } = walker.currentNode as Element;
      if (shadowRoot) this.addRoot(shadowRoot);
    }
  }

  /** Measures the app's look again. Says whether it has changed, and whether the page's own colour has. */
  survey(isSettled: boolean): { hasChanged: boolean; hasNewPage: boolean } {
    const before = this.#look;
    const { look, largeElements } = survey({
      dye: this.#dye,
      slots: this.#slots,
      tally: this.sheets.tally,
      isDyed: this.#isDyed,
      settled: isSettled ? before : undefined,
    });
    this.largeElements = new Set(largeElements);
    this.#isBodyBare = isBare(document.body);
    const hasChanged = JSON.stringify(look) !== JSON.stringify(before);
    if (hasChanged) {
      this.#look = look;
      this.#slots.setLook(look);
    }
    return { hasChanged, hasNewPage: JSON.stringify(look.page) !== JSON.stringify(before.page) };
  }

  /** Writes out all that has been taken in. */
  flush(): void {
    this.#isDyed = true;
    this.#writer.release();
    const { staleInline, twinsToRegister } = this.#variables;
    // Dyeing an element may add to this set.
    while (staleInline.size > 0) {
      const selector = [...staleInline].map((name) => `[style*="${CSS.escape(name)}"]`).join();
      staleInline.clear();
      for (const element of this.#select(selector)) this.#inline.dye(element);
    }
    for (const twin of twinsToRegister) this.#ownSheets.registerNotInherited(twin);
    twinsToRegister.clear();

    const { set } = this.#rootVariables;
    const isAppDark = isDark(this.#look.page);
    set(MODE, this.#dye.mode);
    set(TRANSPARENCY, this.#dye.transparency[isAppDark ? "dark" : "light"].toFixed(3));
    set(CANVAS, this.surroundings.isWindowOpaque && this.#isBodyBare ? "var(--redye-bg-primary)" : "");
    set(CONTROL_LABEL, isAppDark ? "var(--redye-text-primary)" : "");
    // `scrollbar-color` would turn the app's own scrollbar rules off.
    set(SCROLLBARS, this.sheets.hasScrollbarRules ? "" : "var(--redye-scrollbar) transparent");
    this.#slots.flush(set);
  }

  /** Lets go of the roots, sheets and rules that have left the page. */
  prune(): void {
    for (const root of this.roots) {
      if (root.isConnected) continue;
      this.#restoreRoot(root);
      this.roots.delete(root);
    }
    this.sheets.keepOnly(new Set([...this.roots].flatMap(sheetsOf)));
  }

  restore(): void {
    this.sheets.keepOnly(new Set());
    this.#rootVariables.clear();
    for (const root of this.roots) this.#restoreRoot(root);
  }

  #restoreRoot(root: Root): void {
    this.#ownSheets.removeFrom(root);
    for (const element of root.querySelectorAll(`[${MARK}]`)) this.#inline.restore(element);
  }

  #select(selector: string): Element[] {
    return [...this.roots].flatMap((root) => Array.from(root.querySelectorAll(selector)));
  }
}

function sheetsOf(root: Root): CSSStyleSheet[] {
  return [...Array.from(root.styleSheets), ...root.adoptedStyleSheets];
}

/** A body's background fills the window only while the root has none, so the root gets one only if the body has none. */
function isBare(body: HTMLElement | null): boolean {
  if (!body) return false;
  const { backgroundColor, backgroundImage } = getComputedStyle(body);
  return backgroundColor === "rgba(0, 0, 0, 0)" && backgroundImage === "none";
}
