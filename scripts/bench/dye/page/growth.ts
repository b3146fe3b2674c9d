/** What a busy app adds to its page. Each piece has colours of its own, so that no cache of colours hides the cost. */

import type { Growth } from "../plan.js";

const colorOf = (index: number): string => `#${((index * 40_503) % 0x1000000).toString(16).padStart(6, "0")}`;

const styleOf = (index: number): string => `color: ${colorOf(2 * index + 1)}; background: ${colorOf(2 * index + 2)}`;

function addRows(count: number, setUp: (row: HTMLElement, index: number) => void): void {
  const list = document.body.appendChild(document.createElement("div"));
  for (let index = 0; index < count; index++) {
    const row = document.createElement("div");
    row.textContent = `Row ${index}`;
    setUp(row, index);
    list.append(row);
  }
}

/** Makes the page ready, and gives the work to time. */
export function prepareGrowth({ of, count }: Growth): () => unknown {
  if (of === "rows") return () => addRows(count, (row, index) => (row.style.cssText = styleOf(index)));

  addRows(count, (row, index) => (row.className = `late-${index}`));
  const { sheet } = document.head.appendChild(document.createElement("style"));
  if (!sheet) throw new Error("the page's policy blocks new styles");
  return async () => {
    for (let index = 0; index < count; index++) {
      sheet.insertRule(`.late-${index} { ${styleOf(index)} }`, sheet.cssRules.length);
      // Observers get a turn after each rule, as they do when components render one by one.
      await Promise.resolve();
    }
  };
}
