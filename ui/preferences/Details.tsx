import { Blend, Copy, FileSearch, Star, Trash2, Upload } from "lucide-react";
import { type ReactNode, useCallback } from "react";
import {
  duplicateTheme,
  type ExportFormat,
  type Mode,
  onThemesChange,
  source,
  type Source,
  type Status,
} from "tauri-plugin-redye";

import { exportToFile, reveal } from "../shared/app.js";
import { Button, IconButton } from "../shared/controls.js";
import { useLive } from "../shared/live.js";
import { attempt, report } from "../shared/notices.js";
import { baseName } from "../shared/paths.js";
import { DiagnosticView, SeverityIcon } from "../shared/Problems.js";
import { Actions } from "./Choice.js";
import { EXPORT_GROUPS, HOLDS_BOTH_MODES } from "./export-formats.js";

interface Props {
  id: string;
  status: Status;
  /** The mode that the gallery shows themes in. */
  mode: Mode;
  onAdded: (id: string) => void;
  onFavorite: (id: string, isFavorite: boolean) => void;
  onSimilar: (id: string) => void;
  canDelete: boolean;
  onDelete: (theme: Source) => void;
}

/** The theme that the gallery points at: its errors, and what can be done with it. */
export function Details({ id, status, mode, onAdded, onFavorite, onSimilar, canDelete, onDelete }: Props): ReactNode {
  // A theme that has gone has no details, and needs no notice.
  const theme = useLive(
    useCallback(() => source(id).catch(() => null), [id]),
    onThemesChange,
  );
  if (!theme) return <div className="h-11 shrink-0 border-t" />;
  const errors = theme.diagnostics.filter(({ severity }) => severity === "error");
  const warnings = theme.diagnostics.length - errors.length;

  async function duplicate({ id }: Source): Promise<void> {
    const copy = await duplicateTheme(id);
    report(`Copied to ${baseName(copy.path)}`);
    onAdded(copy.id);
  }

  async function save({ id }: Source, format: ExportFormat): Promise<void> {
    const path = await exportToFile(id, format, HOLDS_BOTH_MODES.includes(format) ? undefined : mode);
    if (path !== null) report(`Exported to ${baseName(path)}`);
  }

  // The details on show can lag behind `id`, or be those of a theme that only has a like name.
  const isDeletable = canDelete && theme.path !== null && theme.id === id;
  const isFavorite = status.settings.favoriteThemes?.includes(theme.id) ?? false;

  return (
    <section aria-label="Details" className="shrink-0 border-t">
      {errors.length > 0 && theme.id !== status.chosen && (
        <div tabIndex={0} className="grid max-h-44 grid-cols-1 gap-2 overflow-y-auto border-b px-4 py-3">
          {errors.map((diagnostic, n) => (
            <div key={n} className="flex gap-2">
              <SeverityIcon isError /> <DiagnosticView diagnostic={diagnostic} />
            </div>
          ))}
        </div>
      )}
      <div className="flex h-[43px] items-center gap-0.5 px-2">
        <IconButton
          label="Favourite"
          icon={Star}
          aria-pressed={isFavorite}
          className="aria-pressed:*:fill-current aria-pressed:*:text-(--icon-accent)"
          onClick={() => onFavorite(theme.id, !isFavorite)}
        />
        <p className="min-w-0 flex-1 truncate">
          <span className="font-medium">{theme.name}</span>
          <span className="text-xs text-muted">
            {theme.author && ` by ${theme.author}`}
            {theme.program && ` · installed in ${theme.program}`}
            {warnings > 0 && ` · ${warnings} warning${warnings > 1 ? "s" : ""}`}
          </span>
        </p>
        <Button variant="quiet" icon={Blend} disabled={errors.length > 0} onClick={() => onSimilar(theme.id)}>
          Similar
        </Button>
        <IconButton label="Show file" icon={FileSearch} onClick={() => attempt(reveal(theme.id))} />
        <Button variant="quiet" icon={Copy} onClick={() => attempt(duplicate(theme))}>
          Duplicate
        </Button>
        <Actions
          label="Export"
          icon={Upload}
          groups={EXPORT_GROUPS}
          onChange={(format) => attempt(save(theme, format))}
        />
        {theme.program === undefined && (
          <Button variant="quiet" icon={Trash2} disabled={!isDeletable} onClick={() => onDelete(theme)}>
            Delete
          </Button>
        )}
      </div>
    </section>
  );
}
