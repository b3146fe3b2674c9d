/** Notices an app's own dark switch: a class or an attribute that its code sets on the root element. */

import type { Mode } from "../generated/types.js";

const MODES: Mode[] = ["dark", "light"];

const isSwitchAttribute = (name: string): boolean => /^data-(dark|light)$|theme|mode|scheme/.test(name);

/** `dark`, `dark-mode`, `theme-sepia` and the like, each as its bare word. */
function switchWords(classes: string | null): string[] {
  const names = (classes ?? "").split(/\s+/).filter((name) => /^(dark|light)(-mode)?$|theme/.test(name));
  return names.map((name) => name.replace(/^theme-|-theme$|-mode$/, ""));
}

export class AppSwitch {
  #isUsed = false;
  readonly #root: HTMLElement;
  readonly #observer: MutationObserver;
  /** The attributes as the app last had them, whatever Redye has written over them. Null is a removed one. */
  readonly #attributes = new Map<string, string | null>();

  constructor(root: HTMLElement, onUse: () => void) {
    this.#root = root;
    for (const { name, value } of root.attributes) {
      if (isSwitchAttribute(name)) this.#attributes.set(name, value);
    }
    this.#observer = new MutationObserver((records) => {
      if (this.#note(records)) onUse();
    });
    this.#observe();
  }

  /** Whether the app's code has used a switch in this page. */
  get isUsed(): boolean {
    return this.#isUsed;
  }

  /** The mode that the switch names, if any. */
  get mode(): Mode | undefined {
    const words = switchWords(this.#root.getAttribute("class"));
    for (const [name, value] of this.#attributes) {
      if (value !== null) words.push(value, name.replace("data-", ""));
    }
    return MODES.find((mode) => words.includes(mode));
  }

  /** Undefined, if the app has never had this attribute. */
  attribute(name: string): string | null | undefined {
    return this.#attributes.get(name);
  }

  /** Runs Redye's own writes to the root element, which must not be taken for the app's. */
  ignore(write: () => void): void {
    this.#note(this.#observer.takeRecords());
    // For an observer, each variable that is set would have the whole style written out as its old value.
    this.#observer.disconnect();
    try {
      write();
    } finally {
      this.#observe();
    }
  }

  #observe(): void {
    this.#observer.observe(this.#root, { attributes: true, attributeOldValue: true });
  }

  /** Says whether any of the records is a use of the switch. */
  #note(records: MutationRecord[]): boolean {
    let isUse = false;
    for (const { attributeName: name, oldValue } of records) {
      if (name === "class") {
        isUse ||= switchWords(`${oldValue ?? ""} ${this.#root.className}`).length > 0;
      } else if (name !== null && isSwitchAttribute(name)) {
        this.#attributes.set(name, this.#root.getAttribute(name));
        isUse = true;
      }
    }
    this.#isUsed ||= isUse;
    return isUse;
  }
}
