import { Check, ChevronDown, ChevronRight, CircleAlert, Star } from "lucide-react";
import type { ReactNode } from "react";
import { list, type Resolved, type ThemeEntry, type TokenName } from "tauri-plugin-redye";

import { originOf } from "./ThemeMarks.js";

export const ROW = 30;

const STRIPES: TokenName[] = ["--accent", "--syntax-keyword", "--syntax-string", "--text-primary"];

/** Each theme's swatches as one CSS background, since every element of the page is restyled for each preview. */
export async function loadSwatches(ids: string[]): Promise<Map<string, string>> {
  const { samples } = await list({ ids }, { partial: true, vars: ["--bg-primary", ...STRIPES] });
  const swatches = new Map<string, string>();
  for (const sample of samples) {
    if ("vars" in sample) swatches.set(sample.id, asBackground(sample));
  }
  return swatches;
}

function asBackground({ vars }: Resolved): string {
  const stops = STRIPES.map((token, n) => `${vars[token]} 0 ${(100 * (n + 1)) / STRIPES.length}%`);
  return `linear-gradient(to right, ${stops.join()}) center / 28px 6px no-repeat ${vars["--bg-primary"]}`;
}

interface Props {
  theme: ThemeEntry;
  index: number;
  total: number;
  swatches: string | undefined;
  isActive: boolean;
  isChosen: boolean;
  isFavorite: boolean;
  /** Whether its group is open. */
  isOpen: boolean;
  onKeep: () => void;
  onToggle: () => void;
}

export function SwitcherRow(props: Props): ReactNode {
  const { theme, index, total, swatches, isActive, isChosen, isFavorite, isOpen, onKeep, onToggle } = props;
  const { group } = theme;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <div
      id={`switcher-${index}`}
      role="option"
      aria-selected={isActive}
      aria-posinset={index + 1}
      aria-setsize={total}
      className={`absolute inset-x-0 flex items-center gap-2 rounded-md px-2 text-secondary hover:bg-hover aria-selected:bg-selected aria-selected:text-on-selected ${group?.isMember ? "pl-7" : ""}`}
      style={{ top: index * ROW, height: ROW }}
      onClick={onKeep}
    >
      <Swatches theme={theme} background={swatches} />
      <span className={`truncate ${isActive ? "" : "text-primary"}`}>{theme.name}</span>
      {isFavorite && <Star role="img" aria-label="favourite" className="size-3.5! fill-current" />}
      {isChosen && <Check role="img" aria-label="chosen" />}
      {(!group || isOpen) && (
        <span className={`ml-auto max-w-3/5 shrink-0 truncate text-xs ${group?.isMember ? "mr-6" : ""}`}>
          {isOpen ? sourceOf(theme) : originOf(theme)}
        </span>
      )}
      {group && !group.isMember && (
        // No button, which an option cannot hold. The keys are Right and Left.
        <span
          title={isOpen ? "Hide the other sources" : "Show the sources"}
          className={`-mr-2 flex h-full shrink-0 items-center gap-1 rounded-md pr-2 text-xs hover:underline ${isOpen ? "-ml-2 pl-2" : "ml-auto pl-3"}`}
          onClick={(event) => {
            event.stopPropagation();
            onToggle();
          }}
        >
          {!isOpen && `${group.size} sources`}
          <Chevron role="img" aria-label={isOpen ? "expanded" : "collapsed"} />
        </span>
      )}
    </div>
  );
}

/** Several of a group can have one format, so a file is told by its id too. */
function sourceOf(theme: ThemeEntry): string {
  const isInFolder = theme.path !== null && theme.program === undefined;
  return isInFolder ? `${originOf(theme)} · ${theme.id}` : originOf(theme);
}

function Swatches({ theme, background }: { theme: ThemeEntry; background: string | undefined }): ReactNode {
  if (!theme.ok) return <CircleAlert role="img" aria-label="has an error" className="mx-3 text-error" />;
  return (
    <span
      role="img"
      aria-label={theme.modes.join(" and ")}
      className="h-[18px] w-10 shrink-0 rounded-sm border border-line"
      style={{ background }}
    />
  );
}
