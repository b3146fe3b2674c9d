/** Reports the changes of style that no observer sees, by wrapping the browser's functions while a theme is on. */

import type { Root } from "./own-sheets.js";

export interface Listener {
  ruleInserted(rule: CSSRule): void;
  /** A script has the rule's declarations in its hands, and may be about to change them. */
  ruleTouched(rule: CSSRule): void;
  sheetReplaced(sheet: CSSStyleSheet): void;
  /** A shadow root is new, or the adopted sheets of a root may be about to change. */
  rootTouched(root: Root): void;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Accessor = "value" | "get" | "set";

/** Returns the function that takes the hooks out again. */
export function installHooks(listener: Listener): () => void {
  let isOn = true;
  const undos: (() => void)[] = [];

  function after<Target extends object>(
    prototype: Target,
    name: string,
    accessor: Accessor,
    report: (target: Target, result: unknown) => void,
  ): void {
    const original = Object.getOwnPropertyDescriptor(prototype, name) as
      Record<Accessor, Method | undefined> | undefined;
    const native = original?.[accessor];
    if (!native) return;
    const wrapper: Method = function (...args) {
      const result = native.apply(this, args);
      if (isOn) report(this as Target, result);
      return result;
    };
    Object.defineProperty(prototype, name, { [accessor]: wrapper });
    undos.push(() => {
      // If the app has wrapped it in turn, ours stays inside, and does nothing.
      const current = Object.getOwnPropertyDescriptor(prototype, name) as Record<Accessor, unknown> | undefined;
      if (current?.[accessor] === wrapper) Object.defineProperty(prototype, name, { [accessor]: native });
    });
  }

  const inserted = ({ cssRules }: { cssRules: CSSRuleList }, index: number): void => {
    const rule = cssRules.item(index);
    if (rule) listener.ruleInserted(rule);
  };
  for (const prototype of [CSSStyleSheet.prototype, CSSGroupingRule.prototype, CSSStyleRule.prototype]) {
    after(prototype, "insertRule", "value", (parent, index) => inserted(parent, index as number));
  }
  after(CSSKeyframesRule.prototype, "appendRule", "value", (parent) => inserted(parent, parent.cssRules.length - 1));
  for (const name of ["replaceSync", "addRule"]) {
    after(CSSStyleSheet.prototype, name, "value", (sheet) => listener.sheetReplaced(sheet));
  }
  after(CSSStyleSheet.prototype, "replace", "value", (sheet, done) => {
    (done as Promise<unknown>).then(
      () => isOn && listener.sheetReplaced(sheet),
      () => undefined,
    );
  });
  after(CSSStyleRule.prototype, "style", "get", (rule) => listener.ruleTouched(rule));
  after(CSSStyleDeclaration.prototype, "setProperty", "value", ({ parentRule }) => {
    if (parentRule) listener.ruleTouched(parentRule);
  });
  after(Element.prototype, "attachShadow", "value", (_, root) => listener.rootTouched(root as ShadowRoot));
  for (const prototype of [Document.prototype, ShadowRoot.prototype]) {
    // The list that is read can be pushed to.
    after(prototype, "adoptedStyleSheets", "get", (root) => listener.rootTouched(root));
    after(prototype, "adoptedStyleSheets", "set", (root) => listener.rootTouched(root));
  }

  return () => {
    isOn = false;
    for (const undo of undos) undo();
  };
}
