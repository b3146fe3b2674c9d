import { type ReactNode, useCallback, useState } from "react";
import { type Status, wantedMode } from "tauri-plugin-redye";

import { onWindowFocus } from "../../shared/live.js";
import { Prose } from "../../shared/Problems.js";
import { CardList } from "./CardList.js";
import { COLUMNS, readInstalledCards } from "./cards.js";
import { useLater } from "./later.js";
import { Looking, Section, SectionAction } from "./Section.js";

const TITLE = "From your editors and terminals";
const MORE = 6 * COLUMNS;

function Absent({ isTurnedOff }: { isTurnedOff: boolean }): ReactNode {
  const advice = isTurnedOff
    ? 'To see them, remove `"installed": false` from `config.json`.'
    : "Themes that you add to VS Code, Zed, Ghostty, kitty or Alacritty appear here by themselves.";
  return (
    <div className="grid h-[102px] place-content-center rounded-lg border px-6 text-center">
      <p className="font-medium">{isTurnedOff ? "Installed themes are turned off" : "No installed themes yet"}</p>
      <p className="text-xs/5 text-secondary">
        <Prose text={advice} />
      </p>
    </div>
  );
}

/** One row until the user asks for more. It has that height from the start, so nothing moves when it fills. */
export function Installed({ status }: { status: Status }): ReactNode {
  const [count, setCount] = useState(COLUMNS);
  // The cards must not change places under the pointer.
  const [pinned] = useState(status.chosen);
  const mode = wantedMode(status);
  const isOn = status.settings.installed;
  const load = useCallback(
    async () => ({ ...(await readInstalledCards(count, pinned)), mode, isOn }),
    [count, pinned, mode, isOn],
  );
  const installed = useLater(load, onWindowFocus);
  const total = installed?.total ?? 0;

  const aside = total > COLUMNS && (
    <div className="flex items-center gap-3">
      <span className="text-xs text-muted tabular-nums">
        {Math.min(count, total)} of {total}
      </span>
      {count > COLUMNS && <SectionAction onClick={() => setCount(COLUMNS)}>Show fewer</SectionAction>}
      {count < total && <SectionAction onClick={() => setCount(count + MORE)}>Show more</SectionAction>}
    </div>
  );
  return (
    <Section title={TITLE} aside={aside}>
      <div aria-busy={!installed} className="min-h-[102px]">
        {!installed && <Looking className="h-[102px]" />}
        {installed && <CardList label="Installed themes" cards={installed.cards} chosen={status.chosen} />}
        {installed?.cards.length === 0 && <Absent isTurnedOff={!installed.isOn} />}
      </div>
    </Section>
  );
}
