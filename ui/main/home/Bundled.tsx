import { type ReactNode, useCallback } from "react";
import { type Status, wantedMode } from "tauri-plugin-redye";

import { useLive } from "../../shared/live.js";
import { CardList } from "./CardList.js";
import { type Card, readBundledCards } from "./cards.js";
import { Section } from "./Section.js";

export function Bundled({ status, first }: { status: Status; first: Card[] | undefined }): ReactNode {
  // A theme with both modes is shown in the one that it would have.
  const mode = wantedMode(status);
  const load = useCallback(async () => ({ cards: await readBundledCards(), mode }), [mode]);
  const bundled = useLive(load, undefined, first && { cards: first, mode });
  return (
    <Section title="Bundled with Redye">
      <div className="min-h-[282px]">
        <CardList label="Bundled themes" cards={bundled?.cards ?? []} chosen={status.chosen} />
      </div>
    </Section>
  );
}
