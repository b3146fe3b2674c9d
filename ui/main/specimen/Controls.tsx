import { CircleAlert, CircleCheck, FileText, Folder, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";

import { Button, FIELD } from "../../shared/controls.js";
import { Segmented, Switch } from "../../shared/toggles.js";
import { Card } from "./Card.js";

const SHAPE = "inline-flex h-7 items-center rounded-md px-2.5 font-medium";
const SIZES = ["Small", "Large"].map((label) => ({ value: label, label }));

export function Controls(): ReactNode {
  const [size, setSize] = useState("Small");
  return (
    <Card title="Controls" className="grid content-start gap-3 p-3">
      <div className="flex flex-wrap gap-2">
        <Button variant="primary">Primary</Button>
        <span className={`${SHAPE} bg-accent-hover text-on-accent`}>Hovered</span>
        <span className={`${SHAPE} bg-raised`}>Pressed</span>
        <span className={`${SHAPE} bg-panel outline-2 -outline-offset-1 outline-ring`}>Focused</span>
        <Button disabled>Disabled</Button>
      </div>
      <div className="flex gap-2">
        <input aria-label="An empty field" placeholder="Placeholder" className={`${FIELD} flex-1`} />
        <input
          aria-label="A field with an error"
          aria-invalid
          defaultValue="not valid"
          className={`${FIELD} flex-1 border-(--error)!`}
        />
      </div>
      <div className="flex flex-wrap items-center gap-x-5 gap-y-2">
        <Segmented label="Size" segments={SIZES} value={size} onChange={setSize} />
        <Switch defaultSelected>On</Switch>
        <Switch>Off</Switch>
      </div>
      <p>
        Body text, <span className="text-secondary">secondary</span>, <span className="text-muted">muted</span>,{" "}
        <span className="text-(--link) underline">a link</span> and{" "}
        <span className="bg-(--selection) text-(--selection-text)">a selection</span>.
      </p>
    </Card>
  );
}

export function Lists(): ReactNode {
  const row = "flex h-7 items-center gap-2 rounded-md px-2";
  const message = "flex h-7 items-center gap-2 border-l-2 bg-panel px-2";
  return (
    <Card title="Lists and messages" className="flex">
      <div className="flex w-40 shrink-0 gap-1 border-r bg-(--sidebar-bg) p-2 pr-1 text-(--sidebar-text)">
        <div className="grid flex-1 content-start gap-px">
          <span className={row}>
            <Folder className="text-(--icon-accent)" /> Folder
          </span>
          <span className={`${row} bg-hover text-primary`}>
            <FileText className="text-(--icon)" /> Hovered
          </span>
          <span className={`${row} bg-selected text-on-selected`}>
            <FileText /> Selected
          </span>
        </div>
        <span className="h-14 w-1 rounded-full bg-(--scrollbar)" />
      </div>
      <div className="grid min-w-0 flex-1 content-start gap-2 p-3">
        <p className={`${message} border-(--success) text-success`}>
          <CircleCheck /> Saved
        </p>
        <p className={`${message} border-(--warning) text-warning`}>
          <TriangleAlert /> Almost full
        </p>
        <p className={`${message} border-(--error) text-error`}>
          <CircleAlert /> Not sent
        </p>
        <p className="rounded-md border border-line bg-panel px-2 py-1 shadow-[0_4px_16px_var(--shadow)]">A popover</p>
      </div>
    </Card>
  );
}
