import { Paintbrush } from "lucide-react";
import { type ReactNode, useState, useSyncExternalStore } from "react";
import { RadioButton, RadioField, RadioGroup } from "react-aria-components";
import { ACCENTS, current, RedyeError, setAccent, subscribe } from "tauri-plugin-redye";

import { FIELD, Heading } from "../shared/controls.js";
import { attemptSetting } from "../shared/notices.js";
import { Prose } from "../shared/Problems.js";

const OWN = "own";
const DOT =
  "grid size-5 place-items-center rounded-full ring-offset-2 ring-offset-panel data-selected:ring-2 data-selected:ring-secondary data-focus-visible:outline-offset-4!";

export function Accent({ accent }: { accent: string | null }): ReactNode {
  const shown = useSyncExternalStore(subscribe, () => current().vars["--accent"] ?? "");
  const [typed, setTyped] = useState<string>();
  const [mistake, setMistake] = useState<string>();

  function choose(color: string | null): void {
    setMistake(undefined);
    setAccent(color).then(
      () => setTyped(undefined),
      (thrown: unknown) => {
        const { code, message } = RedyeError.from(thrown);
        if (code !== "not-saved") setMistake(message);
      },
    );
  }

  const submit = (): void => {
    if (typed !== undefined) choose(typed.trim() || null);
  };
  return (
    <section className="grid grid-cols-1 gap-2">
      <Heading>Accent</Heading>
      <RadioGroup
        aria-label="Accent"
        orientation="horizontal"
        value={accent ?? OWN}
        onChange={(value) => choose(value === OWN ? null : value)}
        className="flex h-7 items-center gap-3 px-1"
      >
        <RadioField value={OWN} aria-label="The theme's own">
          <RadioButton className={`${DOT} relative bg-raised`}>
            <Paintbrush className="size-3!" />
          </RadioButton>
        </RadioField>
        {Object.entries(ACCENTS).map(([name, color]) => (
          <RadioField key={name} value={color} aria-label={name}>
            <RadioButton className={`${DOT} relative`} style={{ backgroundColor: color }} />
          </RadioField>
        ))}
      </RadioGroup>
      <div className="flex gap-2">
        <input
          type="color"
          aria-label="Pick any accent"
          className="swatch size-7 shrink-0 overflow-hidden rounded-md border border-field-line"
          value={shown.slice(0, 7)}
          onChange={({ target }) => attemptSetting(setAccent(target.value))}
        />
        <input
          aria-label="Any accent"
          aria-invalid={mistake !== undefined}
          aria-describedby="accent-mistake"
          placeholder="Any CSS colour"
          spellCheck={false}
          className={`${FIELD} flex-1 aria-invalid:border-(--error)`}
          value={typed ?? accent ?? ""}
          onChange={({ target }) => setTyped(target.value)}
          onBlur={submit}
          onKeyDown={({ key }) => {
            if (key === "Enter") submit();
          }}
        />
      </div>
      <p id="accent-mistake" role="status" className="text-xs wrap-anywhere text-error empty:hidden">
        {mistake && <Prose text={mistake} />}
      </p>
    </section>
  );
}
