import { invoke } from "@tauri-apps/api/core";
import { Settings } from "lucide-react";
import type { ReactNode } from "react";

import { IconButton } from "../shared/controls.js";
import { useStatus } from "../shared/live.js";
import { Logo } from "../shared/Logo.js";
import { mount } from "../shared/mount.js";
import { attempt } from "../shared/notices.js";
import { Notices, Problems } from "../shared/Problems.js";

function MainWindow(): ReactNode {
  const status = useStatus();
  return (
    <div className="flex h-full flex-col">
      <header className="flex h-11 shrink-0 items-center gap-2 border-b bg-panel px-3">
        <Logo />
        <h1 className="flex-1 font-semibold">Redye</h1>
        <IconButton label="Preferences" icon={Settings} onPress={() => attempt(invoke("open_preferences"))} />
      </header>
      <Problems problems={status?.problems ?? []} />
      <main className="p-6">
        <h2 className="text-lg font-semibold">{status?.name}</h2>
        <p className="text-secondary">
          {status?.path ?? "Drop a theme file in the themes folder, and pick it in Preferences."}
        </p>
      </main>
      <Notices />
    </div>
  );
}

mount(<MainWindow />);
