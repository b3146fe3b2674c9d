import type { ModeChoice } from "../generated/types.js";
import { element } from "./dom.js";

const LABELS: [ModeChoice, string][] = [
  ["system", "System"],
  ["dark", "Dark"],
  ["light", "Light"],
];

/** A radio button for each mode. */
export class ModeSwitch {
  readonly labels: HTMLLabelElement[] = [];
  readonly #inputs: HTMLInputElement[] = [];

  constructor(onChange: (mode: ModeChoice) => void) {
    for (const [mode, text] of LABELS) {
      const input = element("input", { type: "radio", name: "mode", value: mode });
      input.onchange = () => onChange(mode);
      this.#inputs.push(input);
      this.labels.push(element("label", {}, input, element("span", {}, text)));
    }
  }

  show(mode: ModeChoice): void {
    for (const input of this.#inputs) input.checked = input.value === mode;
  }
}
