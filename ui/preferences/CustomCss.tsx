import { type ReactNode, useCallback, useEffect, useState, useSyncExternalStore } from "react";
import { CssDraft, onCustomCssChange, type Status } from "tauri-plugin-redye";

import { on, readyToClose, shortcut } from "../shared/app.js";
import { Button, Heading } from "../shared/controls.js";
import { Switch } from "../shared/toggles.js";
import { attempt, attemptSetting } from "../shared/notices.js";
import { DiagnosticView, FailureView, SeverityIcon } from "../shared/Problems.js";

/** In milliseconds. Keys that were pressed before the window was closed can still be on their way to the page. */
const LAST_KEYS_ARRIVE = 100;

async function saveAndClose(draft: CssDraft): Promise<void> {
  let text: string | undefined;
  do {
    text = draft.state()?.text;
    await new Promise((resolve) => setTimeout(resolve, LAST_KEYS_ARRIVE));
    await draft.saved();
  } while (text !== draft.state()?.text);
  // The text is not saved while the question of a conflict is open, or after a failure. The Rust side then keeps a copy.
  await readyToClose(text?.trim() === "" ? undefined : text);
}

export function CustomCss({ status }: { status: Status }): ReactNode {
  const [draft] = useState(() => new CssDraft());
  const state = useSyncExternalStore(draft.subscribe, draft.state);
  useEffect(() => {
    draft.refresh();
    return onCustomCssChange(draft.refresh);
  }, [draft]);
  useEffect(() => on("closing", () => attempt(saveAndClose(draft))), [draft]);
  const guard = useCallback((editor: HTMLTextAreaElement) => draft.guard(editor), [draft]);
  const isOn = status.settings.customCss && !status.safeMode;

  return (
    <section className="flex min-h-56 flex-[1_0_auto] flex-col gap-2">
      <div className="flex items-center justify-between">
        <Heading>Custom CSS</Heading>
        <Switch
          aria-label="Apply custom CSS"
          isSelected={isOn}
          onChange={(isWanted) => attemptSetting(draft.enable(isWanted))}
        >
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
          ref={guard}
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
      {state?.isTakenBack && !isOn && (
        <div role="alert" className="grid justify-items-start gap-2 rounded-md border border-(--warning) bg-page p-2">
          <p>These rules hid the editor, so custom CSS was turned off. Your text is kept.</p>
          <div className="flex items-center gap-2">
            <Button onClick={() => attemptSetting(draft.applyAnyway())}>Apply anyway</Button>
            <span className="text-xs text-secondary">{shortcut("Shift+X")} turns it off</span>
          </div>
        </div>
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
