import { type ReactNode, useState } from "react";
import { createTheme, RedyeError } from "tauri-plugin-redye";

import { reveal } from "../shared/app.js";
import { Button, FIELD } from "../shared/controls.js";
import { Segmented } from "../shared/toggles.js";
import { Dialog } from "../shared/Dialog.js";
import { attempt } from "../shared/notices.js";
import { FailureView } from "../shared/Problems.js";

interface Props {
  /** The theme that the gallery points at. */
  base: string;
  onClose: () => void;
  onCreated: (id: string) => void;
}

export function NewTheme({ base: pointed, onClose, onCreated }: Props): ReactNode {
  const [name, setName] = useState("");
  const [base, setBase] = useState(pointed);
  const [failure, setFailure] = useState<RedyeError>();
  const bases = [...new Set([pointed, "dark", "light"])].map((value) => ({ value, label: value }));

  async function create(): Promise<void> {
    const { id } = await createTheme(name, base);
    onClose();
    onCreated(id);
    attempt(reveal(id));
  }

  return (
    <Dialog label="New theme" className="w-96 backdrop:bg-(--shadow)" onClose={onClose}>
      <form
        className="grid grid-cols-1 gap-3 p-4"
        onSubmit={(event) => {
          event.preventDefault();
          create().catch((thrown: unknown) => setFailure(RedyeError.from(thrown)));
        }}
      >
        <h2 className="text-sm font-semibold">New theme</h2>
        <label className="grid gap-1">
          <span className="text-secondary">Name</span>
          <input
            name="name"
            className={FIELD}
            spellCheck={false}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <div className="grid grid-cols-1 gap-1">
          <span className="text-secondary">Based on</span>
          <Segmented label="Based on" segments={bases} value={base} onChange={setBase} />
          <p className="text-xs text-muted">To build on any other, pick it in the gallery first.</p>
        </div>
        <div role="status" className="empty:hidden">
          {failure && <FailureView failure={failure} />}
        </div>
        <div className="flex justify-end gap-2">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={name.trim() === ""}>
            Create
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
