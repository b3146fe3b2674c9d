/**
 * Tailwind's reset names every element's `::before` and `::after`. WebKit then works out those two styles as well for
 * each element at each change of theme, which takes about a quarter of the restyle. A rule that uses one of
 * the two must set its own `box-sizing` if it has a border or padding.
 */

import type { CSSOptions } from "vite";

const LEAN_RESET: CSSOptions["postcss"] = {
  plugins: [
    {
      postcssPlugin: "lean-reset",
      Rule(rule) {
        const setsBoxSizing = rule.some((node) => node.type === "decl" && node.prop === "box-sizing");
        if (!setsBoxSizing || !rule.selectors.includes("*")) return;
        rule.selectors = rule.selectors.filter((selector) => !/^::?(before|after)$/.test(selector));
      },
    },
  ],
};

export const leanReset = (): CSSOptions => ({ postcss: LEAN_RESET });
