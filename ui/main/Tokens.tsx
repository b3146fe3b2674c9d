import { TriangleAlert } from "lucide-react";
import { Fragment, type ReactNode, useState } from "react";
import { inspect, onThemesChange, subscribe, type Unsubscribe, type Variable } from "tauri-plugin-redye";

import { SearchField } from "../shared/controls.js";
import { together, useLive } from "../shared/live.js";
import { attempt, report } from "../shared/notices.js";
import { Bar } from "./Bar.js";

const COLUMNS =
  "grid grid-cols-[24px_minmax(150px,1.1fr)_minmax(80px,0.6fr)_64px_minmax(170px,1fr)_1.4fr] items-center gap-x-3 px-2";

const onChange = (listener: () => void): Unsubscribe => together(subscribe(listener), onThemesChange(listener));

async function copy(text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  report(`Copied ${text}`);
}

function TokenRow({ variable }: { variable: Variable }): ReactNode {
  const { name, value, origin, adjusted, purpose, contrast } = variable;
  return (
    <button
      type="button"
      data-token={name}
      className={`${COLUMNS} min-h-8 w-full rounded-md py-1.5 text-left hover:bg-hover`}
      onClick={({ shiftKey }) => attempt(copy(shiftKey ? value : `${name}: ${JSON.stringify(value)}`))}
    >
      <span
        className={`size-5 rounded-sm ${contrast ? "inset-ring inset-ring-line" : ""}`}
        style={{ backgroundColor: contrast ? value : undefined }}
      />
      <code className="truncate text-xs">{name}</code>
      <code className="truncate text-xs text-secondary">{value}</code>
      <span className={`text-xs ${origin === "stated" ? "font-medium text-(--link)" : "text-muted"}`}>{origin}</span>
      <span className="flex min-w-0 items-center gap-1.5 text-xs text-muted tabular-nums">
        {contrast && (
          <>
            <span className={`w-11 shrink-0 text-right ${contrast.needed > 1 ? "text-primary" : ""}`}>
              {contrast.ratio.toFixed(2)}
            </span>
            <span className="truncate">on {contrast.on}</span>
            {contrast.ratio < contrast.needed && (
              <TriangleAlert role="img" aria-label={`below ${contrast.needed}:1`} className="size-3.5! text-warning" />
            )}
          </>
        )}
      </span>
      <span className="truncate text-xs text-muted">{purpose}</span>
      {adjusted && <span className="col-[2/-1] text-xs text-secondary">Adjusted. {adjusted.reason}</span>}
    </button>
  );
}

export default function Tokens({ name }: { name: string }): ReactNode {
  const [search, setSearch] = useState("");
  const matches = (variable: Variable): boolean =>
    [variable.name, variable.value, variable.origin, variable.adjusted ? "adjusted" : "", variable.purpose]
      .join(" ")
      .toLowerCase()
      .includes(search.toLowerCase().trim());
  const variables = useLive(inspect, onChange)?.filter(matches) ?? [];
  return (
    <div className="flex h-full flex-col">
      <Bar>
        <h2 className="truncate font-medium">Tokens of {name}</h2>
        <p className="flex-1 truncate text-xs text-muted">
          A click copies the line for a theme file; with Shift, the value alone.
        </p>
        <SearchField label="Filter tokens" value={search} onChange={setSearch} className="w-48" />
      </Bar>
      <div className="flex-1 overflow-auto px-3 pb-6">
        <div aria-hidden className={`${COLUMNS} sticky top-0 h-8 bg-page text-xs text-muted`}>
          {["", "Name", "Value", "Origin", "Contrast", "For"].map((title) => (
            <span key={title}>{title}</span>
          ))}
        </div>
        {variables.map((variable, n) => (
          <Fragment key={variable.name}>
            {variable.group !== variables[n - 1]?.group && (
              <h3 className="mb-1 border-b px-2 pt-3 pb-1 text-xs font-semibold text-secondary">
                {variable.group ?? "The theme's own"}
              </h3>
            )}
            <TokenRow variable={variable} />
          </Fragment>
        ))}
        {search !== "" && variables.length === 0 && <p className="p-6 text-center text-muted">No token matches</p>}
      </div>
    </div>
  );
}
