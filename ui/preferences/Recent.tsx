import { type ReactNode, useCallback } from "react";
import { list, onThemesChange } from "tauri-plugin-redye";

import { useLive } from "../shared/live.js";
import { useRecentThemes } from "../shared/view-state.js";

const VARS = ["--bg-primary", "--accent"];

export function Recent({ chosen, onChoose }: { chosen: string; onChoose: (id: string) => void }): ReactNode {
  const ids = useRecentThemes(chosen);
  const listing = useLive(
    useCallback(() => list({ ids }, { partial: true, vars: VARS }), [ids]),
    onThemesChange,
  );
  return (
    <div role="group" aria-label="Recent themes" className="flex h-6 items-center gap-1.5 text-xs">
      <span className="mr-1 text-muted">Recent</span>
      {listing?.themes.map(({ id, name }, n) => {
        const sample = listing.samples[n];
        const [background, accent] = VARS.map((token) => (sample && "vars" in sample ? sample.vars[token] : undefined));
        return (
          <button
            key={id}
            type="button"
            className="flex h-6 min-w-0 items-center gap-1.5 rounded-full border pr-2.5 pl-1 text-secondary hover:bg-hover hover:text-primary"
            onClick={() => onChoose(id)}
          >
            <span
              className="grid size-4 shrink-0 place-items-center rounded-full inset-ring inset-ring-line"
              style={{ backgroundColor: background }}
            >
              <span className="size-1.5 rounded-full" style={{ backgroundColor: accent }} />
            </span>
            <span className="truncate">{name}</span>
          </button>
        );
      })}
    </div>
  );
}
