import { type ReactNode, useEffect, useRef } from "react";
import { applyTheme } from "tauri-plugin-redye";

import { Button } from "../../shared/controls.js";
import { Logo } from "../../shared/Logo.js";
import { attempt } from "../../shared/notices.js";
import { Bar } from "../Bar.js";
import { Card } from "./Card.js";
import { Controls, Lists } from "./Controls.js";
import { Chart, Diff, Terminal } from "./Listings.js";

const GUESTS = { "catppuccin-latte": "Latte", dracula: "Dracula", "gruvbox-dark": "Gruvbox" };

function Guest({ theme, name }: { theme: string; name: string }): ReactNode {
  const section = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!section.current) return;
    const wearing = applyTheme(section.current, theme);
    attempt(wearing);
    return () =>
      void wearing.then(
        (takeOff) => takeOff(),
        () => undefined,
      );
  }, [theme]);
  return (
    <div
      ref={section}
      className="grid min-w-0 flex-1 content-center justify-items-center gap-2 bg-page p-3 text-primary not-data-theme:invisible"
    >
      <Logo className="size-7" />
      <span className="font-medium">{name}</span>
      <Button variant="primary">Button</Button>
    </div>
  );
}

export default function Specimen({ name }: { name: string }): ReactNode {
  return (
    <div className="flex h-full flex-col">
      <Bar>
        <h2 className="truncate font-medium">Specimen of {name}</h2>
      </Bar>
      <div className="@container flex-1 overflow-y-auto p-4">
        <div data-specimen className="mx-auto grid max-w-6xl grid-cols-1 gap-4 @3xl:grid-cols-2">
          <Controls />
          <Lists />
          <Diff />
          <Terminal />
          <Chart />
          <Card title="Other themes in the same page" className="flex">
            {Object.entries(GUESTS).map(([theme, name]) => (
              <Guest key={theme} {...{ theme, name }} />
            ))}
          </Card>
        </div>
      </div>
    </div>
  );
}
