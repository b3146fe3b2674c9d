import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { onStatusChange, source } from "tauri-plugin-redye";

import { on, openFolder } from "../shared/app.js";
import { Frame } from "../shared/Frame.js";
import { afterTheFrame, FRAME_GOES_FIRST, useStatus } from "../shared/live.js";
import { attempt } from "../shared/notices.js";
import { startFollowing } from "../shared/programs.js";
import { remember, viewState } from "../shared/view-state.js";
import type { Target } from "./files/content.js";
import type { Opening } from "./opening.js";
import { Panes } from "./Panes.js";
import type { Place } from "./place.js";
import { Sidebar } from "./Sidebar.js";
import { VIEWS } from "./views.js";

const { home: Home, files: Explorer, tokens: Tokens, specimen: Specimen } = VIEWS;

const onLaterStatus = afterTheFrame(onStatusChange);

export function MainWindow({ opening }: { opening: Opening }): ReactNode {
  const { config } = opening;
  const status = useStatus(opening.status, onLaterStatus);
  const [place, setPlace] = useState(opening.place);
  const [opened, setOpened] = useState(opening.opened);
  const { view, root, picked } = place;
  // What was read for the opening is out of date by the time that the user comes back to it.
  const first = place === opening.place ? opening : undefined;

  const move = (change: Partial<Place>): void => setPlace((before) => ({ ...before, ...change }));
  const visit = (folder: string, target?: Target): void => move({ view: "files", root: folder, picked: target });
  useEffect(() => remember("view", view), [view]);
  useEffect(() => remember("explorer", { picked, root }), [picked, root]);

  async function open(): Promise<void> {
    const folder = await openFolder(viewState.folder);
    if (folder === null) return;
    remember("folder", folder);
    setOpened((others) => (folder === config || others.includes(folder) ? others : [...others, folder]));
    visit(folder);
  }

  const reveal = useEffectEvent((theme: string) =>
    attempt(source(theme).then(({ path, program }) => visit(config, path === null || program ? { theme } : { path }))),
  );
  useEffect(() => on("reveal", (theme) => reveal(theme)), []);
  useEffect(() => {
    const timer = setTimeout(() => attempt(startFollowing()), FRAME_GOES_FIRST);
    return () => clearTimeout(timer);
  }, []);

  return (
    <Frame status={status}>
      <main className="min-w-0 flex-1">
        <Panes
          id="sidebar"
          label="Sidebar width"
          size={200}
          side={
            <Sidebar
              {...{ status, view, root, config, opened }}
              onView={(view) => move({ view })}
              onVisit={visit}
              onOpen={() => attempt(open())}
            />
          }
        >
          {view === "home" && (
            <Home status={status} first={first?.cards} onCopied={(path) => visit(config, { path })} />
          )}
          {view === "files" && (
            <Explorer {...{ place, config, status }} first={first?.files} onPick={(picked) => move({ picked })} />
          )}
          {view === "tokens" && <Tokens name={status.name} />}
          {view === "specimen" && <Specimen name={status.name} />}
        </Panes>
      </main>
    </Frame>
  );
}
