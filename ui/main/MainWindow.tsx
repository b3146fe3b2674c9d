import { lazy, type ReactNode, Suspense, useEffect, useEffectEvent, useState } from "react";
import { onStatusChange, source } from "tauri-plugin-redye";

import { on, openFolder } from "../shared/app.js";
import { Frame } from "../shared/Frame.js";
import { afterTheFrame, FRAME_GOES_FIRST, useStatus } from "../shared/live.js";
import { attempt } from "../shared/notices.js";
import { startFollowing } from "../shared/programs.js";
import { remember, viewState } from "../shared/view-state.js";
import { activeTheme, type Target } from "./files/content.js";
import { Files } from "./files/Files.js";
import type { FirstFiles, Opening } from "./opening.js";
import { Panes } from "./Panes.js";
import { Sidebar, type View } from "./Sidebar.js";

const Tokens = lazy(() => import("./Tokens.js"));
const Specimen = lazy(() => import("./specimen/Specimen.js"));

const onLaterStatus = afterTheFrame(onStatusChange);

export function MainWindow({ opening }: { opening: Opening }): ReactNode {
  const { config } = opening;
  const status = useStatus(opening.status, onLaterStatus);
  // What was read for the opening is out of date by the time that the user comes back to it.
  const [{ view, first }, setScene] = useState<{ view: View; first?: FirstFiles }>({
    view: "files",
    first: opening.files,
  });
  const setView = (view: View): void => setScene({ view });
  const [opened, setOpened] = useState<string[]>([]);
  const [root, setRoot] = useState(config);
  // Until a file is picked, the config folder shows the active theme, whichever that is.
  const [picked, setPicked] = useState<Target>();

  function visit(folder: string, target?: Target): void {
    setView("files");
    setRoot(folder);
    setPicked(target);
  }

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

  const target = picked ?? (root === config ? activeTheme(status) : undefined);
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
              onView={setView}
              onVisit={visit}
              onOpen={() => attempt(open())}
            />
          }
        >
          <>
            {view === "files" && (
              <Files key={root} {...{ root, config, target, first }} active={status.path} onPick={setPicked} />
            )}
            <Suspense>
              {view === "tokens" && <Tokens name={status.name} />}
              {view === "specimen" && <Specimen name={status.name} />}
            </Suspense>
          </>
        </Panes>
      </main>
    </Frame>
  );
}
