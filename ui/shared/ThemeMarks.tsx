import { CircleAlert, Moon, Sun, SunMoon } from "lucide-react";
import type { ReactNode } from "react";
import type { ThemeEntry } from "tauri-plugin-redye";

const FORMAT_NAMES: Partial<Record<string, string>> = {
  alacritty: "Alacritty",
  css: "CSS",
  ghostty: "Ghostty",
  iterm2: "iTerm2",
  qt: "Qt",
  redye: "Redye",
  unknown: "Unknown",
  vscode: "VS Code",
  warp: "Warp",
  "windows-terminal": "Windows Terminal",
  zed: "Zed",
};

export const formatName = (format: string): string => FORMAT_NAMES[format] ?? format;

/** Where a theme comes from, in a word or two. */
export function originOf({ path, format, program }: Pick<ThemeEntry, "path" | "format" | "program">): string {
  if (program !== undefined) return `Installed in ${program}`;
  return path === null ? "Bundled" : formatName(format);
}

export function ModeMark({ theme: { ok, modes } }: { theme: ThemeEntry }): ReactNode {
  if (!ok) return <CircleAlert role="img" aria-label="has an error" className="text-error" />;
  const Icon = modes.length > 1 ? SunMoon : modes[0] === "dark" ? Moon : Sun;
  return <Icon role="img" aria-label={modes.join(" and ")} className="size-3.5! text-(--icon)" />;
}
