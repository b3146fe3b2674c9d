/** Keeps a page dyed as the app changes it. Everything is done before the next frame is drawn. */

import { installHooks, type Listener } from "./page/hooks.js";
import { COLOR_ATTRIBUTES } from "./page/inline.js";
import type { Root } from "./page/own-sheets.js";
import { Page, type Surroundings } from "./page/page.js";
import { isSheetOwner, type SheetOwner, SheetOwners, sheetOwnersIn } from "./page/sheet-owners.js";
import { finishColorTransitions } from "./page/transitions.js";
import type { Dye } from "./table.js";

const LINK_ATTRIBUTES = ["href", "rel", "disabled"];
const KEEP_ATTRIBUTES = ["data-redye-keep", "contenteditable"];
const WATCHED_ATTRIBUTES = [...COLOR_ATTRIBUTES, ...LINK_ATTRIBUTES, ...KEEP_ATTRIBUTES];
/** An app that answers each of our changes with one of its own gets this many turns in a row, so that it cannot freeze. */
const MOST_TURNS_IN_A_ROW = 50;
const BETWEEN_PRUNINGS = 3000;
/** A background that cannot be read is found by its dyed colour, which takes a round to narrow down. */
const MOST_SURVEY_ROUNDS = 3;

export class Watcher implements Listener {
  readonly #page: Page;
  readonly #sheetOwners: SheetOwners;
  readonly #observer = new MutationObserver((records) => {
    this.#records = this.#records.concat(records);
    this.#catchUpSoon();
  });
  readonly #listeners = new AbortController();
  readonly #removeHooks: () => void;

  #records: MutationRecord[] = [];
  readonly #touchedRules = new Set<CSSRule>();
  readonly #touchedRoots = new Set<Root>();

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
    this.#sheetOwners = new SheetOwners(this.#page);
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
  #work<T>(step: () => T): T {
    this.#records = this.#records.concat(this.#observer.takeRecords());
    this.#isWorking = true;
    try {
      const result = step();
      if (this.#page.sheets.dyeWaiting()) {
        this.surveyBeforeFrame();
        this.#pruneLater();
      }
      this.#page.flush();
      return result;
    } finally {
      this.#isWorking = false;
      this.#observer.takeRecords();
      if (this.#sheetOwners.isWaiting) this.#requestFrame();
      if (this.#records.length > 0) this.#catchUpSoon();
    }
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
    const mayHaveSwitched = this.#work(() => {
      this.#isCatchUpDue = false;
      for (const root of drain(this.#touchedRoots)) this.#takeRoot(root);
      for (const rule of drain(this.#touchedRules)) this.#page.sheets.update(rule);
      return this.#takeRecords();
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
        this.#takeSheetOwner(owner, attributeName);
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
      for (const owner of sheetOwnersIn(element)) this.#takeSheetOwner(owner, null);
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
      this.#takeLoaded();
      this.#sheetOwners.stopWaitingFor(target);
    };
    for (const type of ["load", "error"])
      root.addEventListener(type, loaded, { capture: true, signal: this.#listeners.signal });
    for (const owner of sheetOwnersIn(root)) this.#takeSheetOwner(owner, null);
    if (root !== document) this.#pruneLater();
  }

  #takeSheetOwner(owner: SheetOwner, changedAttribute: string | null): void {
    this.#observer.observe(owner, { subtree: true, characterData: true, attributeFilter: ["media"] });
    this.#sheetOwners.take(owner, changedAttribute);
    // A sheet that is turned on or off can be the app's dark switch.
    this.surveyBeforeFrame();
  }

  #takeLoaded(): void {
    if (this.#work(() => this.#sheetOwners.takeLoaded())) this.#hasNewSheet = true;
  }

  #requestFrame(): void {
    this.#frame ??= requestAnimationFrame(() => {
      this.#catchUp();
      this.#takeLoaded();
      if (this.#isSurveyDue) this.#survey();
      if (this.#hasNewSheet) finishColorTransitions();
      this.#hasNewSheet = false;
      this.#frame = undefined;
      if (this.#sheetOwners.isWaiting) this.#requestFrame();
    });
  }

  #survey(): void {
    let hasChanged = false;
    for (let round = 0; round < MOST_SURVEY_ROUNDS; round++) {
      const outcome = this.#work(() => this.#takeSurvey());
      hasChanged ||= outcome.hasChanged;
      if (!outcome.hasNewPage) break;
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
