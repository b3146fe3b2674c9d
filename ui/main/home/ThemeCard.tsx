import { Check } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { ThemeEntry } from "tauri-plugin-redye";

import { type Card, isCurrentSetup } from "./cards.js";
import { CodeStrokes } from "./CodeStrokes.js";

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
      <CodeStrokes colors={colors} />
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
