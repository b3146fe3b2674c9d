/** The bar that says which themes the gallery shows. */

import { ArrowLeft, Star } from "lucide-react";
import type { ReactNode } from "react";
import type { Mode } from "tauri-plugin-redye";

import { Button, IconButton, SearchField } from "../shared/controls.js";
import { formatName } from "../shared/ThemeMarks.js";
import { Segmented } from "../shared/toggles.js";
import { Choice } from "./Choice.js";

const ANY = "any";
const MODES = [
  { value: ANY, label: "All" },
  { value: "dark", label: "Dark" },
  { value: "light", label: "Light" },
] as const;

export interface Narrowing {
  search?: string;
  mode?: Mode;
  format?: string;
  onlyFavorites?: boolean;
}

interface Props {
  value: Narrowing;
  formats: readonly string[];
  onChange: (change: Narrowing) => void;
}

export function Filters({ value, formats: listed, onChange }: Props): ReactNode {
  const { search = "", mode, format, onlyFavorites = false } = value;
  const formats = format === undefined || listed.includes(format) ? listed : [...listed, format];
  return (
    <div className="flex gap-2">
      <SearchField
        label="Search themes"
        className="min-w-0 flex-1"
        value={search}
        onChange={(search) => onChange({ search })}
      />
      {formats.length > 1 && (
        <Choice
          label="Format"
          options={[[ANY, "All formats"], ...formats.map((format): [string, string] => [format, formatName(format)])]}
          value={format ?? ANY}
          onChange={(format) => onChange({ format: format === ANY ? undefined : format })}
        />
      )}
      <Segmented
        label="Show"
        segments={MODES}
        value={mode ?? ANY}
        onChange={(mode) => onChange({ mode: mode === ANY ? undefined : mode })}
      />
      <IconButton
        label="Favourites"
        variant="plain"
        icon={Star}
        aria-pressed={onlyFavorites}
        className="aria-pressed:bg-selected! aria-pressed:*:fill-current aria-pressed:*:text-on-selected"
        onClick={() => onChange({ onlyFavorites: !onlyFavorites })}
      />
    </div>
  );
}

/** Takes the place of the filters, which apply again after `onBack`. */
export function SimilarBar({ name, onBack }: { name: string; onBack: () => void }): ReactNode {
  return (
    <div className="flex items-center gap-3">
      <Button icon={ArrowLeft} onClick={onBack}>
        Back
      </Button>
      <p className="min-w-0 truncate text-secondary">
        Similar to <span className="font-medium text-primary">{name}</span>, nearest first
      </p>
    </div>
  );
}
