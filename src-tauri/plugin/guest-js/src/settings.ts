/** The user's choices. */

import { call, change, handle } from "./call.js";
import type { CustomCss, Mode, ModeChoice, Resolved, Status, ThemeChoice } from "./generated/types.js";

/** Accents to offer beside the theme's own. */
export const ACCENTS = {
  Blue: "#3b82f6",
  Purple: "#8b5cf6",
  Green: "#22c55e",
  Orange: "#f97316",
  Pink: "#ec4899",
} as const;

/** The theme on screen. It needs no permission and no waiting. */
export const current = (): Resolved => handle().theme;

/** The settings, and any problem that the user should be told of. */
export const status = (): Promise<Status> => call("current");

/** Chooses a theme, one for each mode, or with `null` the default. */
export const set = (theme: ThemeChoice | null): Promise<void> => change("set_theme", { theme });

/** The mode that the settings ask for, which a theme of one mode need not be in. */
export const wantedMode = ({ settings: { mode }, systemMode }: Status): Mode => (mode === "system" ? systemMode : mode);

/** Chooses a theme; where day and night have one each, the one for `mode`. */
export function choose(id: string, status: Status, mode = wantedMode(status)): Promise<void> {
  const { theme } = status.settings;
  return set(theme !== null && typeof theme === "object" ? { ...theme, [mode]: id } : id);
}

/** Chooses the next theme. */
export const toggle = (): Promise<void> => change("next_theme");

/** Opens a searchable list of themes over the page. */
export const openPicker = (): void => handle().openPicker();

let latestPreview = 0;

/**
 * Shows a theme in every window without saving it. `null` or leaving the page ends only this window's preview, and
 * `set()` ends any.
 */
export async function preview(theme: string | null): Promise<void> {
  const own = ++latestPreview;
  // A held arrow key asks faster than windows paint, and only the last one matters.
  await handle().internal.inOrder(async () => (own === latestPreview ? call("preview", { theme }) : undefined));
}

export const setMode = (mode: ModeChoice): Promise<void> => change("set_mode", { mode });

/** Takes any CSS colour, or `null` for the theme's own accent. */
export const setAccent = (accent: string | null): Promise<void> => change("set_accent", { accent });

export const customCss = (): Promise<CustomCss> => call("custom_css");

/** Given the `revision` that the text was edited from, it fails with `conflict` instead of replacing another edit. */
export const setCustomCss = (text: string, revision?: string): Promise<CustomCss> =>
  change("set_custom_css", { text, revision });

export const enableCustomCss = (enabled: boolean): Promise<void> => change("enable_custom_css", { enabled });

/** Adds a theme to `settings.favoriteThemes`. What other windows add or remove meanwhile is kept. */
export const addFavorite = (theme: string): Promise<void> => change("set_favorite", { theme, favorite: true });

/** Takes an id, which need not be that of a theme that still exists. */
export const removeFavorite = (theme: string): Promise<void> => change("set_favorite", { theme, favorite: false });

/** The default theme and accent, the system's mode, and custom CSS off. The favourites stay, and nothing is deleted. */
export const reset = (): Promise<void> => change("reset");
