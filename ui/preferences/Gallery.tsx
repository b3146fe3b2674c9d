import { Download, Plus } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { choose, list as listThemes, type Mode, source, type Source, type Status } from "tauri-plugin-redye";

import { importFiles, on } from "../shared/app.js";
import { Button, ProgressBar, SearchField } from "../shared/controls.js";
import { Segmented } from "../shared/toggles.js";
import { attempt, attemptSetting } from "../shared/notices.js";
import { countOf } from "../shared/Switcher.js";
import { type Filter, themeAt, useThemeList } from "../shared/theme-list.js";
import { formatName } from "../shared/ThemeMarks.js";
import { useViewport } from "../shared/virtual.js";
import { Choice } from "./Choice.js";
import { deleteWithUndo } from "./deleting.js";
import { Details } from "./Details.js";
import { columnsFor, Grid, MARGIN, ROW } from "./Grid.js";
import { NewTheme } from "./NewTheme.js";
import { PREVIEW_VARS } from "./Preview.js";
import { Recent } from "./Recent.js";
import { ViewHeader } from "./Views.js";

const ANY = "any";
const MODES = [
  { value: ANY, label: "All" },
  { value: "dark", label: "Dark" },
  { value: "light", label: "Light" },
] as const;

export function Gallery({ status, half }: { status: Status; half: Mode }): ReactNode {
  const { theme: setting } = status.settings;
  const chosen = setting !== null && typeof setting === "object" ? setting[half] : status.chosen;
  const [filter, setFilter] = useState<Filter>({});
  const [isCreating, setCreating] = useState(false);
  // The theme whose details are shown. It goes back to the chosen one when that changes.
  const [pointed, setPointed] = useState({ id: chosen, whileChosen: chosen });
  if (pointed.whileChosen !== chosen) setPointed({ id: chosen, whileChosen: chosen });
  // After a deletion Delete waits until the user points at a theme, so that a second click or a held key does nothing.
  const [canDelete, setCanDelete] = useState(true);

  function point(id: string): void {
    setPointed((before) => ({ ...before, id }));
    setCanDelete(true);
  }

  const scroller = useRef<HTMLDivElement>(null);
  const { first, end, width, show } = useViewport(scroller, ROW, MARGIN);
  const columns = columnsFor(width);
  const [from, to] = [Math.max(0, first - 1) * columns, (end + 1) * columns];
  const list = useThemeList({ filter, from, to, cursor: pointed.id, vars: PREVIEW_VARS, shownMode: half });

  function narrow(change: Filter): void {
    setFilter({ ...filter, ...change });
    show(0);
  }

  async function moveTo(index: number, andChoose: boolean): Promise<void> {
    const theme = await themeAt(index, filter, list);
    if (!theme) return;
    point(theme.id);
    show(Math.floor(index / columns));
    if (andChoose && theme.ok) attemptSetting(choose(theme.id, status, half));
  }

  async function bringIntoView(id: string): Promise<void> {
    setFilter({});
    // A file of several themes has no entry of its own.
    const { id: first } = await source(id);
    const { position } = await listThemes({ locate: first, limit: 0 });
    point(first);
    // The grid has its new height by the next frame.
    requestAnimationFrame(() => show(Math.floor((position ?? 0) / columns)));
  }

  async function remove(theme: Source): Promise<void> {
    setCanDelete(false);
    await deleteWithUndo(theme, status, () => attempt(bringIntoView(theme.id)));
    setPointed((before) => ({ ...before, id: before.whileChosen }));
    setCanDelete(false);
  }

  const onImported = useEffectEvent((id: string | undefined) => {
    if (id !== undefined) attempt(bringIntoView(id));
  });
  useEffect(() => on("imported", ({ added }) => onImported(added[0]?.id)), []);

  const formats = [...new Set([...(list?.formats ?? []), ...(filter.format ? [filter.format] : [])])];
  return (
    <>
      <ViewHeader title="Themes">
        <div className="min-w-0 flex-1 truncate text-xs text-muted">
          {list?.progress ? (
            <ProgressBar label="Reading" {...list.progress} />
          ) : (
            <span role="status" className="@max-[500px]:sr-only">
              {list && countOf(list.total)}
            </span>
          )}
        </div>
        <Button icon={Download} onClick={() => attempt(importFiles())}>
          Import…
        </Button>
        <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
          New theme
        </Button>
      </ViewHeader>
      <div className="grid shrink-0 grid-cols-1 gap-2 border-b px-4 py-2.5">
        <div className="flex gap-2">
          <SearchField
            label="Search themes"
            className="min-w-0 flex-1"
            value={filter.search ?? ""}
            onChange={(search) => narrow({ search })}
          />
          {formats.length > 1 && (
            <Choice
              label="Format"
              options={[
                [ANY, "All formats"],
                ...formats.map((format): [string, string] => [format, formatName(format)]),
              ]}
              value={filter.format ?? ANY}
              onChange={(format) => narrow({ format: format === ANY ? undefined : format })}
            />
          )}
          <Segmented
            label="Show"
            segments={MODES}
            value={filter.mode ?? ANY}
            onChange={(mode) => narrow({ mode: mode === ANY ? undefined : mode })}
          />
        </div>
        <Recent chosen={status.chosen} onChoose={(id) => attemptSetting(choose(id, status, half))} />
      </div>
      <Grid
        {...{ scroller, list, columns, chosen }}
        onMove={(index) => attempt(moveTo(index, false))}
        onChoose={(index) => attempt(moveTo(index, true))}
      />
      <Details
        id={pointed.id}
        status={status}
        mode={half}
        onAdded={(id) => attempt(bringIntoView(id))}
        canDelete={canDelete}
        onDelete={(theme) => attempt(remove(theme))}
      />
      {isCreating && (
        <NewTheme
          base={pointed.id}
          onClose={() => setCreating(false)}
          onCreated={(id) => attemptSetting(choose(id, status, half).then(() => bringIntoView(id)))}
        />
      )}
    </>
  );
}
