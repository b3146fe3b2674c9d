import type { ExportFormat } from "tauri-plugin-redye";

import type { Group } from "./Choice.js";

/** The other formats hold one mode. */
export const HOLDS_BOTH_MODES: ExportFormat[] = ["json", "yaml", "css", "tailwind", "shadcn", "neovim", "zed"];

export const EXPORT_GROUPS: Group<ExportFormat>[] = [
  {
    title: "Redye",
    options: [
      ["json", "JSON"],
      ["yaml", "YAML"],
    ],
  },
  {
    title: "Web",
    options: [
      ["css", "CSS"],
      ["tailwind", "Tailwind 4"],
      ["shadcn", "shadcn/ui"],
    ],
  },
  {
    title: "Terminals",
    options: [
      ["alacritty", "Alacritty"],
      ["foot", "foot"],
      ["ghostty", "Ghostty"],
      ["kitty", "kitty"],
      ["tmux", "tmux"],
      ["wezterm", "WezTerm"],
      ["windows-terminal", "Windows Terminal"],
    ],
  },
  {
    title: "Editors and viewers",
    options: [
      ["bat", "bat"],
      ["helix", "Helix"],
      ["neovim", "Neovim"],
      ["vscode", "VS Code"],
      ["zed", "Zed"],
    ],
  },
];
