/* eslint-disable */
import type { Dye } from "../../bridge.js";

export class Dyer {
  constructor(_repaint: () => void) {}
  apply(_dye: Dye | null): void {}
  setOpaque(_isOpaque: boolean): void {}
  keepSheet(_sheet: CSSStyleSheet): void {}
}
