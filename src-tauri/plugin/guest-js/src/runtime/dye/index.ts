/**
 * Gives an app's own colours the theme's. Each colour is replaced once by a variable on the root element, and each
 * theme is then only new values for those variables. docs/dyeing.md explains the method.
 */

import { canAdoptSheets } from "../../adopted-sheets.js";
import type { Surroundings } from "./page/page.js";
import type { Dye } from "./table.js";
import { Watcher } from "./watcher.js";

export class Dyer {
  readonly #surroundings: Surroundings;
  #watcher: Watcher | undefined;
  #dye: Dye | null = null;
  #hasWarned = false;

  constructor(repaint: () => void) {
    this.#surroundings = { repaint, keptSheet: undefined, isWindowOpaque: false };
  }

  /** With null, the app gets its own colours back, and nothing of the dye stays in the page. */
  apply(table: object | null): void {
    const dye = table as Dye | null;
    if (dye === this.#dye) return;
    this.#dye = dye;
    if (!dye) {
      this.#watcher?.stop();
      this.#watcher = undefined;
    } else if (this.#watcher) {
      this.#watcher.setDye(dye);
    } else if (canAdoptSheets()) {
      this.#watcher = new Watcher(dye, this.#surroundings);
    } else if (!this.#hasWarned) {
      this.#hasWarned = true;
      console.warn(
        "Redye cannot recolour this app: its webview lacks adoptedStyleSheets, which came with Safari 16.4.",
      );
    }
  }

  /** A page with no background gets the theme's, but only in a window that is known not to be transparent. */
  setOpaque(isOpaque: boolean): void {
    this.#surroundings.isWindowOpaque = isOpaque;
    this.#watcher?.surveyBeforeFrame();
  }

  /** Names the sheet of the user's custom CSS, whose colours are meant as they are. */
  keepSheet(sheet: CSSStyleSheet): void {
    this.#surroundings.keptSheet = sheet;
  }
}
