import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { CssDraft, enableCustomCss, onCustomCssChange, type Status } from "tauri-plugin-redye";

import { Button, Heading } from "../shared/controls.js";
import { Switch } from "../shared/toggles.js";
import { attemptSetting } from "../shared/notices.js";
import { DiagnosticView, FailureView, SeverityIcon } from "../shared/Problems.js";

export function CustomCss({ status }: { status: Status }): ReactNode {
  const [draft] = useState(() => new CssDraft());
  const state = useSyncExternalStore(draft.subscribe, draft.state);
  useEffect(() => {
    draft.refresh();
    return onCustomCssChange(draft.refresh);
  }, [draft]);
  const isOn = status.settings.customCss && !status.safeMode;

  return (
    <section className="flex min-h-56 flex-1 flex-col gap-2">
      <div className="flex items-center justify-between">
        <Heading>Custom CSS</Heading>
        <Switch aria-label="Apply custom CSS" isSelected={isOn} onChange={(on) => attemptSetting(enableCustomCss(on))}>
          <span className="text-xs text-secondary">{isOn ? "On" : status.safeMode ? "Off in safe mode" : "Off"}</span>
        </Switch>
      </div>
      {state?.theirs && (
        <div role="alert" className="grid gap-2 rounded-md border border-(--warning) bg-page p-2">
          <p>Another program changed custom.css while you were typing.</p>
          <div className="flex gap-2">
            <Button onClick={() => draft.settle("mine")}>Keep mine</Button>
            <Button onClick={() => draft.settle("theirs")}>Use the file</Button>
          </div>
        </div>
      )}
      {state && (
        <textarea
          aria-label="Custom CSS"
          aria-describedby="css-diagnostics"
          placeholder={":root {\n  --accent: tomato;\n}"}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          wrap="off"
          value={state.text}
          onChange={(event) => draft.type(event.target.value)}
          className="min-h-24 flex-1 resize-none rounded-md border border-field-line bg-field p-2 font-mono text-xs/5 select-text"
        />
      )}
      <div
        id="css-diagnostics"
        role="status"
        className="grid max-h-40 shrink-0 grid-cols-1 gap-2 overflow-y-auto empty:hidden"
      >
        {state?.failure && <FailureView failure={state.failure} />}
        {state?.diagnostics.map((diagnostic, index) => (
          <div key={index} className="flex gap-2">
            <SeverityIcon isError={diagnostic.severity === "error"} />
            <DiagnosticView diagnostic={diagnostic} />
          </div>
        ))}
      </div>
    </section>
  );
}
