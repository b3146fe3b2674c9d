import {
  Folder,
  FolderCog,
  FolderPlus,
  House,
  type LucideIcon,
  Palette,
  Settings,
  Shapes,
  SwatchBook,
} from "lucide-react";
import type { ReactNode } from "react";
import type { Status } from "tauri-plugin-redye";
import { useTheme } from "tauri-plugin-redye/react";

import { openPreferences, shortcut } from "../shared/app.js";
import { openSwitcher } from "../shared/Frame.js";
import { Logo } from "../shared/Logo.js";
import { attempt } from "../shared/notices.js";
import { baseName } from "../shared/paths.js";
import { useRecentThemes } from "../shared/view-state.js";
import type { View } from "./place.js";

interface RowProps {
  icon: LucideIcon;
  label: string;
  text?: string;
  hint?: string;
  isCurrent?: boolean;
  onPress: () => void;
}

function Row({ icon: Icon, label, text = label, hint, isCurrent, onPress }: RowProps): ReactNode {
  return (
    <button
      type="button"
      title={label}
      aria-current={isCurrent ? "page" : undefined}
      className="flex h-7 shrink-0 items-center gap-2 rounded-md px-2 text-left hover:bg-hover hover:text-primary aria-[current]:bg-selected aria-[current]:text-on-selected"
      onClick={onPress}
    >
      <Icon className="opacity-80" />
      {text !== label && <span className="sr-only">{label}: </span>}
      <span className="flex-1 truncate">{text}</span>
      {hint && <kbd className="font-sans text-[11px] @max-[170px]:hidden">{hint}</kbd>}
    </button>
  );
}

/** Named in the same frame as the theme is painted. */
function ThemeRow(): ReactNode {
  const name = useTheme((theme) => theme.name);
  return <Row icon={Palette} label="Switch theme" text={name} hint={shortcut("K")} onPress={openSwitcher} />;
}

interface Props {
  status: Status;
  view: View;
  root: string;
  config: string;
  opened: string[];
  onView: (view: View) => void;
  onVisit: (folder: string) => void;
  onOpen: () => void;
}

export function Sidebar({ status, view, root, config, opened, onView, onVisit, onOpen }: Props): ReactNode {
  useRecentThemes(status.chosen);
  const folder = (path: string): Pick<RowProps, "isCurrent" | "onPress"> => ({
    isCurrent: view === "files" && root === path,
    onPress: () => onVisit(path),
  });
  const heading = "mt-4 mb-1 px-2 text-[11px]/4 font-medium";
  return (
    <nav
      aria-label="Sidebar"
      className="@container flex h-full flex-col gap-px overflow-y-auto bg-(--sidebar-bg) px-2 pb-2 text-(--sidebar-text)"
    >
      <h1 className="flex h-11 shrink-0 items-center gap-1.5 px-1.5 text-sm font-semibold">
        <Logo /> Redye
      </h1>
      <Row icon={House} label="Home" isCurrent={view === "home"} onPress={() => onView("home")} />
      <h2 className={heading}>Files</h2>
      <Row icon={FolderCog} label="Config folder" {...folder(config)} />
      {opened.map((path) => (
        <Row key={path} icon={Folder} label={baseName(path)} {...folder(path)} />
      ))}
      <Row icon={FolderPlus} label="Open folder…" onPress={onOpen} />
      <h2 className={heading}>Theme</h2>
      <Row icon={SwatchBook} label="Tokens" isCurrent={view === "tokens"} onPress={() => onView("tokens")} />
      <Row icon={Shapes} label="Specimen" isCurrent={view === "specimen"} onPress={() => onView("specimen")} />
      <div className="min-h-4 flex-1" />
      <ThemeRow />
      <Row icon={Settings} label="Preferences" hint={shortcut(",")} onPress={() => attempt(openPreferences())} />
    </nav>
  );
}
