/** Medians, and the table that a benchmark prints. */

export type Row = [measure: string, ours: string, against: string, difference: string, target: string];

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export const milliseconds = (value: number): string => `${value.toFixed(value < 100 ? 1 : 0)} ms`;

export const ratio = (value: number, baseline: number): string => `${(value / baseline).toFixed(2)} ×`;

export function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** As Markdown, so that it can go into the docs as it is. */
export function printTable(headings: string[], rows: string[][]): void {
  const lines = [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}
