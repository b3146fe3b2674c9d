import type { ReactNode } from "react";
import type { Failure, Resolved, TokenName } from "tauri-plugin-redye";

/** Each line of the little editor: its indentation, then each word's token and width. */
const LINES: [number, ...[TokenName, number][]][] = [
  [0, ["--syntax-comment", 46]],
  [0, ["--syntax-keyword", 14], ["--syntax-function", 26], ["--text-primary", 22]],
  [8, ["--syntax-property", 20], ["--syntax-string", 38]],
  [8, ["--syntax-type", 24], ["--syntax-number", 12]],
];

/** All that a preview uses, and so all that is fetched for it. */
export const PREVIEW_VARS: readonly TokenName[] = [
  "--bg-primary",
  "--sidebar-bg",
  "--sidebar-text",
  "--bg-selected",
  "--border-light",
  "--accent",
  ...LINES.flatMap(([, ...words]) => words.map(([token]) => token)),
];

/** A small window in a theme's own colours, or the theme's first error. */
export function Preview({ sample }: { sample: Resolved | Failure | undefined }): ReactNode {
  if (sample && "diagnostics" in sample) {
    const error = sample.diagnostics.find(({ severity }) => severity === "error");
    return (
      <div className="size-full bg-panel p-2 text-[11px]/4 wrap-anywhere text-secondary">
        <p className="line-clamp-5">
          <span className="font-medium text-error">{error && `Line ${error.line}: `}</span>
          {(error ?? sample).message.replaceAll("`", "")}
        </p>
      </div>
    );
  }
  const color = (token: TokenName): string | undefined => sample?.vars[token];
  return (
    <svg aria-hidden viewBox="0 0 160 96" preserveAspectRatio="xMinYMin slice" className="size-full">
      <rect width="100%" height="100%" fill={color("--bg-primary")} />
      <rect width={42} height="100%" fill={color("--sidebar-bg")} />
      <rect x={42} width={1} height="100%" fill={color("--border-light")} />
      <rect x={4} y={21} width={34} height={10} rx={3} fill={color("--bg-selected")} />
      {[22, 18, 25].map((width, n) => (
        <rect
          key={n}
          x={8}
          y={12 + n * 12}
          width={width}
          height={4}
          rx={2}
          opacity={0.7}
          fill={color("--sidebar-text")}
        />
      ))}
      {LINES.flatMap(([indent, ...words], line) =>
        words.map(([token, width], n) => {
          const x = 54 + indent + words.slice(0, n).reduce((sum, [, before]) => sum + before + 4, 0);
          return <rect key={token} x={x} y={12 + line * 12} width={width} height={4} rx={2} fill={color(token)} />;
        }),
      )}
      <rect x={54} y={63} width={32} height={11} rx={3} fill={color("--accent")} />
    </svg>
  );
}
