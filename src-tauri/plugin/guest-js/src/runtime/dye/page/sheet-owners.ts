/** The `<style>` and `<link>` elements of a page, whose sheets can arrive some time after they do. */

import type { Root } from "./own-sheets.js";
import type { Page } from "./page.js";

export type SheetOwner = HTMLLinkElement | HTMLStyleElement | SVGStyleElement;

export function isSheetOwner(node: unknown): node is SheetOwner {
  return node instanceof HTMLStyleElement || node instanceof HTMLLinkElement || node instanceof SVGStyleElement;
}

export function sheetOwnersIn(parent: Element | Root): SheetOwner[] {
  if (isSheetOwner(parent)) return [parent];
  return parent.firstElementChild ? Array.from(parent.querySelectorAll("style, link")).filter(isSheetOwner) : [];
}

/** How long a sheet that is loading is looked for in every frame. After that, its `load` event has to do. */
const LONGEST_LOAD = 10_000;

export class SheetOwners {
  readonly #loadingLinks = new Set<HTMLLinkElement>();
  #loadingUntil = 0;

  constructor(private readonly page: Page) {}

  /** A sheet applies as soon as it has loaded, and a frame can come before its `load` event. */
  get isWaiting(): boolean {
    const isLoading = this.#loadingLinks.size > 0 || this.page.sheets.awaitedImports.size > 0;
    return isLoading && performance.now() < this.#loadingUntil;
  }

  /** Takes in an element that is new or has changed. */
  take(owner: SheetOwner, changedAttribute: string | null): void {
    this.#loadingUntil = performance.now() + LONGEST_LOAD;
    if (owner instanceof HTMLLinkElement && owner.relList.contains("stylesheet") && !owner.disabled) {
      // A link keeps its old sheet until the one at its new address has loaded.
      if (!owner.sheet || changedAttribute === "href") this.#loadingLinks.add(owner);
    }
    this.#takeSheetOf(owner);
  }

  /** Takes in the sheets that have loaded. Says whether there were any. */
  takeLoaded(): boolean {
    let hasAny = false;
    for (const link of this.#loadingLinks) {
      const hasArrived = this.#takeSheetOf(link);
      if (hasArrived || !link.isConnected) this.#loadingLinks.delete(link);
      hasAny ||= hasArrived;
    }
    if (!this.page.sheets.takeImports()) return hasAny;
    this.page.addSheetsOf(document);
    return true;
  }

  stopWaitingFor(owner: SheetOwner): void {
    if (owner instanceof HTMLLinkElement) this.#loadingLinks.delete(owner);
  }

  /** Says whether its sheet is new. */
  #takeSheetOf(owner: SheetOwner): boolean {
    const { sheet } = owner;
    if (!sheet || !this.page.sheets.add(sheet)) return false;
    // The defaults must move below this sheet's layers.
    if (this.page.sheets.firstLayerOf(sheet) !== undefined) this.page.addSheetsOf(owner.getRootNode() as Root);
    return true;
  }
}
