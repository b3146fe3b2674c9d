/** Keeps a page dyed as the app changes it. Everything is done before the next frame is drawn. */

import { installHooks, type Listener } from "./page/hooks.js";
import { COLOR_ATTRIBUTES } from "./page/inline.js";
import type { Root } from "./page/own-sheets.js";
import { Page, type Surroundings } from "./page/page.js";
import { finishColorTransitions } from "./page/transitions.js";
import type { Dye } from "./table.js";

const LINK_ATTRIBUTES = ["href", "rel", "disabled"];
const KEEP_ATTRIBUTES = ["data-redye-keep", "contenteditable"];
const WATCHED_ATTRIBUTES = [...COLOR_ATTRIBUTES, ...LINK_ATTRIBUTES, ...KEEP_ATTRIBUTES];
/** An app that answers each of our changes with one of its own gets this many turns in a row, so that it cannot freeze. */
const MOST_TURNS_IN_A_ROW = 50;
/** How long a sheet that is loading is looked for in every frame. After that, its `load` event has to do. */
const LONGEST_LOAD = 10_000;
const BETWEEN_PRUNINGS = 3000;
/** A background that cannot be read is found by its dyed colour, which takes a round to narrow down. */
const MOST_SURVEY_ROUNDS = 3;

export class Watcher implements Listener {
  readonly #page: Page;
  readonly #observer = new MutationObserver((records) => {
    this.#records = this.#records.concat(records);
    this.#catchUpSoon();
  });
  readonly #listeners = new AbortController();
  readonly #removeHooks: () => void;

  #records: MutationRecord[] = [];
  readonly #touchedRules = new Set<CSSRule>();
  readonly #touchedRoots = new Set<Root>();
  readonly #loadingLinks = new Set<HTMLLinkElement>();
  #loadingUntil = 0;

  /** Our own changes to the page are not news. */
  #isWorking = false;
  #isCatchUpDue = false;
  #isSurveyDue = false;
  #hasNewSheet = false;
  #hasBeenDrawn = false;
  /** The user has touched the app in its present look, which should no longer shift. */
  #isSettled = false;
  #turns = 0;
  #frame: number | undefined;
  #pruning: number | undefined;

  constructor(dye: Dye, surroundings: Surroundings) {
    this.#page = new Page(dye, surroundings, (root) => this.#watchRoot(root));
    this.#work(() => {
      this.#page.addRoot(document);
      this.#page.sheets.dyeWaiting();
      // The page has not been written to yet, so measuring it costs no restyle.
      if (document.body as HTMLElement | null) this.#takeSurvey();
    });
    if (this.#hasBeenDrawn) finishColorTransitions();
    this.#removeHooks = installHooks(this);

    const { signal } = this.#listeners;
    for (const type of ["pointerdown", "keydown"]) {
      addEventListener(type, () => (this.#isSettled = true), { capture: true, passive: true, signal });
    }
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.surveyBeforeFrame(), { signal });
    if (!this.#hasBeenDrawn || this.#page.sheets.followsColorScheme) this.surveyBeforeFrame();
  }

  setDye(dye: Dye): void {
    this.#work(() => this.#page.setDye(dye));
    if (!this.#hasBeenDrawn) return;
    if (this.#page.sheets.followsColorScheme) this.#survey();
    finishColorTransitions();
  }

  stop(): void {
    this.#removeHooks();
    this.#observer.disconnect();
    this.#listeners.abort();
    cancelAnimationFrame(this.#frame ?? 0);
    clearTimeout(this.#pruning);
    this.#page.restore();
    finishColorTransitions();
  }

  surveyBeforeFrame(): void {
    this.#isSurveyDue = true;
    this.#requestFrame();
  }

  ruleInserted(rule: CSSRule): void {
    if (this.#isWorking) return;
    // At once, as libraries measure an element straight after they have styled it.
    this.#work(() => this.#page.sheets.update(rule));
    if (rule.constructor.name.startsWith("CSSLayer")) this.rootTouched(document);
  }

  ruleTouched(rule: CSSRule): void {
    if (this.#isWorking) return;
    this.#touchedRules.add(rule);
    this.#catchUpSoon();
  }

  sheetReplaced(sheet: CSSStyleSheet): void {
    const { sheets } = this.#page;
    if (this.#isWorking || !sheets.has(sheet)) return;
    this.#work(() => sheets.readAgain(sheet));
  }

  rootTouched(root: Root): void {
    if (this.#isWorking) return;
    this.#touchedRoots.add(root);
    this.#catchUpSoon();
  }

  /** Runs a step, dyes the rules that it has read, and writes the result to the page. */
  #work(step: () => void): void {
    this.#records = this.#records.concat(this.#observer.takeRecords());
    this.#isWorking = true;
    try {
      step();
      if (this.#page.sheets.dyeWaiting()) {
        this.surveyBeforeFrame();
        this.#pruneLater();
      }
      this.#page.flush();
    } finally {
      this.#isWorking = false;
      this.#observer.takeRecords();
    }
    if (this.#page.sheets.awaitedImports.size > 0) this.#requestFrame();
    if (this.#records.length > 0) this.#catchUpSoon();
  }

  #catchUpSoon(): void {
    if (this.#isCatchUpDue) return;
    this.#isCatchUpDue = true;
    // A timer, as a hidden window has no frames.
    if (this.#turns++ === 0) setTimeout(() => this.#startNewTurns());
    if (this.#turns <= MOST_TURNS_IN_A_ROW) queueMicrotask(() => this.#catchUp());
    else this.#requestFrame();
  }

  #startNewTurns(): void {
    this.#turns = 0;
    this.#catchUp();
  }

  #catchUp(): void {
    if (!this.#isCatchUpDue || this.#listeners.signal.aborted) return;
    let mayHaveSwitched = false as boolean;
    this.#work(() => {
      this.#isCatchUpDue = false;
      mayHaveSwitched = this.#takeRecords();
      for (const root of drain(this.#touchedRoots)) this.#takeRoot(root);
      for (const rule of drain(this.#touchedRules)) this.#page.sheets.update(rule);
    });
    // The app may have switched in its own frame callback, after ours.
    if (mayHaveSwitched && this.#hasBeenDrawn) this.#survey();
    else if (mayHaveSwitched) this.surveyBeforeFrame();
  }

  /** Says whether the app may have switched between dark and light. */
  #takeRecords(): boolean {
    const restyled = new Set<Element>();
    const added = new Set<Element>();
    let mayHaveSwitched = false;
    for (const { type, target, attributeName, addedNodes } of this.#records.splice(0)) {
      const owner = type === "characterData" ? target.parentNode : target;
      const isLarge = this.#page.largeElements.has(target);
      if (isSheetOwner(owner)) {
        this.#takeSheetOwner(owner, attributeName === "href");
      } else if (attributeName === null) {
        for (const node of addedNodes) if (node instanceof Element) added.add(node);
        if (isLarge) this.surveyBeforeFrame();
      } else if (COLOR_ATTRIBUTES.includes(attributeName)) {
        restyled.add(target as Element);
      } else if (KEEP_ATTRIBUTES.includes(attributeName)) {
        added.add(target as Element);
      } else if (isLarge) {
        mayHaveSwitched = true;
      }
    }
    for (const element of restyled) {
      const hasNewColors = this.#page.dyeElement(element);
      if (hasNewColors && this.#page.largeElements.has(element)) mayHaveSwitched = true;
    }
    for (const element of added) {
      if (!element.isConnected || hasAncestorIn(element, added)) continue;
      this.#takeSheetOwnersIn(element);
      this.#page.addElement(element);
    }
    return mayHaveSwitched;
  }

  #takeRoot(root: Root): void {
    // One that is not in the page yet is found when its host is added.
    if (!root.isConnected) return;
    this.#page.addRoot(root);
    if (root === document) this.#page.dyeElement(document.documentElement);
  }

  #watchRoot(root: Root): void {
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: WATCHED_ATTRIBUTES });
    const loaded = ({ target }: Event): void => {
      if (!isSheetOwner(target)) return;
      this.#work(() => this.#takeLoaded());
      if (target instanceof HTMLLinkElement) this.#loadingLinks.delete(target);
    };
    for (const type of ["load", "error"])
      root.addEventListener(type, loaded, { capture: true, signal: this.#listeners.signal });
    this.#takeSheetOwnersIn(root);
    if (root !== document) this.#pruneLater();
  }

  #takeSheetOwnersIn(parent: Element | Root): void {
    if (isSheetOwner(parent)) this.#takeSheetOwner(parent, false);
    else if (parent.firstElementChild) {
      for (const owner of parent.querySelectorAll("style, link"))
        if (isSheetOwner(owner)) this.#takeSheetOwner(owner, false);
    }
  }

  #takeSheetOwner(owner: SheetOwner, hasNewAddress: boolean): void {
    this.#loadingUntil = performance.now() + LONGEST_LOAD;
    // A sheet that is turned on or off can be the app's dark switch.
    this.surveyBeforeFrame();
    if (owner instanceof HTMLLinkElement) {
      const isExpected = owner.relList.contains("stylesheet") && !owner.disabled;
      if (isExpected && (hasNewAddress || !owner.sheet)) this.#loadingLinks.add(owner);
    } else {
      this.#observer.observe(owner, { subtree: true, characterData: true, attributeFilter: ["media"] });
    }
    this.#takeSheetOf(owner);
  }

  /** Says whether its sheet is new. */
  #takeSheetOf(owner: SheetOwner): boolean {
    const { sheet } = owner;
    if (!sheet || !this.#page.sheets.add(sheet)) return false;
    if (this.#page.sheets.firstLayerOf(sheet) !== undefined) this.#page.addSheetsOf(owner.getRootNode() as Root);
    return true;
  }

  /** A sheet applies as soon as it has loaded, and a frame can come before its `load` event. */
  #takeLoaded(): void {
    for (const link of this.#loadingLinks) {
      const hasArrived = this.#takeSheetOf(link);
      if (hasArrived || !link.isConnected) this.#loadingLinks.delete(link);
      this.#hasNewSheet ||= hasArrived;
    }
    if (!this.#page.sheets.takeImports()) return;
    this.#hasNewSheet = true;
    this.#page.addSheetsOf(document);
  }

  #requestFrame(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#catchUp();
      this.#work(() => this.#takeLoaded());
      if (this.#isSurveyDue) this.#survey();
      if (this.#hasNewSheet) finishColorTransitions();
      this.#hasNewSheet = false;
      this.#frame = undefined;
      const isLoading = this.#loadingLinks.size + this.#page.sheets.awaitedImports.size > 0;
      if (isLoading && performance.now() < this.#loadingUntil) this.#requestFrame();
    });
  }

  #survey(): void {
    let hasChanged = false as boolean;
    for (let round = 0, hasNewPage = true; hasNewPage && round < MOST_SURVEY_ROUNDS; round++) {
      this.#work(() => {
        const outcome = this.#takeSurvey();
        hasChanged ||= outcome.hasChanged;
        hasNewPage = outcome.hasNewPage;
      });
    }
    if (hasChanged) finishColorTransitions();
  }

  #takeSurvey(): ReturnType<Page["survey"]> {
    const outcome = this.#page.survey(this.#isSettled);
    this.#isSurveyDue = false;
    this.#hasBeenDrawn = true;
    if (outcome.hasNewPage) this.#isSettled = false;
    for (const element of this.#page.largeElements) this.#observer.observe(element, { attributes: true });
    return outcome;
  }

  #pruneLater(): void {
    this.#pruning ??= window.setTimeout(() => {
      this.#pruning = undefined;
      this.#work(() => this.#page.prune());
    }, BETWEEN_PRUNINGS);
  }
}

type SheetOwner = HTMLLinkElement | HTMLStyleElement | SVGStyleElement;

function isSheetOwner(node: unknown): node is SheetOwner {
  return node instanceof HTMLStyleElement || node instanceof HTMLLinkElement || node instanceof SVGStyleElement;
}

function hasAncestorIn(element: Element, others: Set<Element>): boolean {
  for (let ancestor = element.parentElement; ancestor; ancestor = ancestor.parentElement) {
    if (others.has(ancestor)) return true;
  }
  return false;
}

function drain<T>(set: Set<T>): T[] {
  const items = [...set];
  set.clear();
  return items;
}
