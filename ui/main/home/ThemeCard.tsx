import { Check } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { ThemeEntry, TokenName } from "tauri-plugin-redye";

import { type Card, isCurrentSetup } from "./cards.js";

/** Three lines of make-believe code, as the strokes of each colour. */
const STROKES: [TokenName, string][] = [
  ["--syntax-keyword", "M14 15h16M24 37h20"],
  ["--syntax-function", "M38 15h34"],
  ["--syntax-comment", "M74 37h30"],
  ["--syntax-property", "M24 26h24"],
  ["--syntax-string", "M56 26h42"],
  ["--syntax-number", "M52 37h14"],
];

function labelsOf(theme: ThemeEntry): { title: string; caption: string | undefined } {
  if (isCurrentSetup(theme)) return { title: theme.program ?? theme.name, caption: "Current colours" };
  return { title: theme.name, caption: theme.program };
}

interface Props {
  card: Card;
  isChosen: boolean;
  isTabStop: boolean;
}

/** A theme in its own colours. The list around it handles the keys and the clicks. */
export const ThemeCard = memo(function ThemeCard({ card: { theme, colors }, isChosen, isTabStop }: Props): ReactNode {
  const { title, caption } = labelsOf(theme);
  return (
    <div
      role="option"
      aria-selected={isChosen}
      tabIndex={isTabStop ? 0 : -1}
      data-card={theme.id}
      title={theme.name}
      className="relative flex scroll-m-10 flex-col rounded-lg border border-line outline-offset-2! hover:border-field-line focus-visible:outline-dashed! aria-selected:outline-2 aria-selected:outline-ring aria-selected:outline-solid"
      style={{ background: colors["--bg-primary"], color: colors["--text-primary"] }}
    >
      <svg aria-hidden className="h-[52px] w-full" strokeWidth={4} strokeLinecap="round">
        {STROKES.map(([token, path]) => (
          <path key={token} d={path} stroke={colors[token]} />
        ))}
      </svg>
      <span
        className={`absolute grid place-items-center rounded-full ${isChosen ? "top-[7px] right-2 size-4" : "top-[11px] right-3 size-2"}`}
        style={{ background: colors["--accent"], color: colors["--accent-text"] }}
      >
        {isChosen && <Check className="size-3! stroke-3!" />}
      </span>
      <div className="rounded-b-[7px] py-1.5 pr-1 pl-3" style={{ background: colors["--bg-secondary"] }}>
        <p className="truncate text-xs/5 font-medium">{title}</p>
        {caption && (
          <p className="truncate text-[11px]/4" style={{ color: colors["--text-secondary"] }}>
            {caption}
          </p>
        )}
      </div>
    </div>
  );
});
