import { Download, Plus } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import {
  addFavorite,
  choose,
  list as listThemes,
  type Mode,
  removeFavorite,
  resolve,
  source,
  type Source,
  type Status,
  type ThemeEntry,
} from "tauri-plugin-redye";

import { importFiles, on } from "../shared/app.js";
import { Button, ProgressBar } from "../shared/controls.js";
import { attempt, attemptSetting } from "../shared/notices.js";
import { countOf } from "../shared/Switcher.js";
import { type Filter, isSameFilter, type Item, themeAt, useThemeList } from "../shared/theme-list.js";
import { useViewport } from "../shared/virtual.js";
import { deleteWithUndo } from "./deleting.js";
import { Details } from "./Details.js";
import { Filters, type Narrowing, SimilarBar } from "./Filters.js";
import { columnsFor, Grid, MARGIN, ROW } from "./Grid.js";
import { useKeepInView } from "./keep-in-view.js";
import { NewTheme } from "./NewTheme.js";
import { PREVIEW_VARS } from "./Preview.js";
import { Recent } from "./Recent.js";
import { ViewHeader } from "./Views.js";

/** The theme that the others are compared with, in the mode that it was shown in. */
interface Model {
  id: string;
  name: string;
  mode: Mode;
}

/** Favourites are not grouped, as each is one source that the user picked. */
function filterFor(narrowing: Narrowing, model: Model | undefined, favorites: string[], opened: string[]): Filter {
  if (model) return { similarTo: model.id, mode: model.mode, grouped: true, opened };
  const { search, mode, format, onlyFavorites } = narrowing;
  if (onlyFavorites) return { search, mode, format, ids: favorites };
  return { search, mode, format, grouped: true, opened };
}

function setFavorites(ids: readonly string[], areFavorites: boolean): void {
  for (const id of ids) attemptSetting(areFavorites ? addFavorite(id) : removeFavorite(id));
}

export function Gallery({ status, half }: { status: Status; half: Mode }): ReactNode {
  const { theme: setting, favoriteThemes: favorites = [] } = status.settings;
  const chosen = setting !== null && typeof setting === "object" ? setting[half] : status.chosen;
  const [narrowing, setNarrowing] = useState<Narrowing>({});
  const [model, setModel] = useState<Model>();
  const [opened, setOpened] = useState<string[]>([]);
  const filter = filterFor(narrowing, model, favorites, opened);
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

  const position = list && isSameFilter(list.filter, filter) ? list.position : undefined;
  const keepInView = useKeepInView(scroller, position === undefined ? undefined : Math.floor(position / columns));

  function goToTop(): void {
    keepInView.stop();
    show(0);
  }

  function narrow(change: Narrowing): void {
    setNarrowing({ ...narrowing, ...change });
    goToTop();
  }

  async function showSimilar(id: string): Promise<void> {
    const { name, mode } = await resolve(id, filter.mode);
    setModel({ id, name, mode });
    goToTop();
  }

  function leaveSimilar(): void {
    setModel(undefined);
    keepInView.start();
    scroller.current?.focus();
  }

  function openGroup(id: string, isOpen: boolean): void {
    keepInView.stop();
    const others = opened.filter((other) => other !== id);
    setOpened(isOpen ? [...others, id] : others);
  }

  async function moveTo(index: number, clicked?: Item): Promise<ThemeEntry | undefined> {
    keepInView.stop();
    const theme = clicked?.theme ?? (await themeAt(index, filter, list));
    if (!theme) return undefined;
    point(theme.id);
    show(Math.floor(index / columns));
    return theme;
  }

  async function chooseAt(index: number, clicked?: Item): Promise<void> {
    const theme = await moveTo(index, clicked);
    if (theme?.ok) attemptSetting(choose(theme.id, status, half));
  }

  async function bringIntoView(id: string): Promise<void> {
    // A file of several themes has no entry of its own.
    const { id: first } = await source(id);
    const { position } = await listThemes({ grouped: true, locate: first, limit: 0 });
    const entry = await themeAt(position ?? 0, { grouped: true });
    if (entry?.group?.members.includes(first)) openGroup(entry.group.id, true);
    setNarrowing({});
    setModel(undefined);
    point(first);
    keepInView.start();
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
        {model ? (
          <SimilarBar name={model.name} onBack={leaveSimilar} />
        ) : (
          <Filters value={narrowing} formats={list?.formats ?? []} onChange={narrow} />
        )}
        <Recent chosen={status.chosen} onChoose={(id) => attemptSetting(choose(id, status, half))} />
      </div>
      {filter.ids?.length === 0 && (
        <p className="px-4 pt-10 text-center text-secondary">No favourites yet. Star a theme to keep it here.</p>
      )}
      <Grid
        {...{ scroller, list, columns, chosen, favorites }}
        onMove={(index) => attempt(moveTo(index))}
        onChoose={(index, clicked) => attempt(chooseAt(index, clicked))}
        onFavorites={setFavorites}
        onOpenGroup={openGroup}
      />
      <Details
        id={pointed.id}
        status={status}
        mode={half}
        onAdded={(id) => attempt(bringIntoView(id))}
        onFavorite={(id, isFavorite) => setFavorites([id], isFavorite)}
        onSimilar={(id) => attempt(showSimilar(id))}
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
