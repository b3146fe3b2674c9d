import { type ReactNode, useEffect, useRef, useState } from "react";
import { RedyeError } from "tauri-plugin-redye";

import { Button } from "../../shared/controls.js";
import { Dialog } from "../../shared/Dialog.js";
import { FailureView } from "../../shared/Problems.js";
import { carryOutWithUndo, propose, type Proposal } from "./linking.js";
import { PlanView } from "./PlanView.js";

interface Props {
  proposal: Proposal;
  onRevised: (proposal: Proposal) => void;
  onClose: () => void;
}

export function PlanDialog({ proposal, onRevised, onClose }: Props): ReactNode {
  const { program, direction, plan } = proposal;
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<RedyeError>();
  const verb = direction === "link" ? "Link" : "Unlink";
  // A key that is still held from the switch must not accept the change.
  const cancel = useRef<HTMLButtonElement>(null);
  useEffect(() => cancel.current?.focus(), []);

  async function confirm(): Promise<void> {
    try {
      await carryOutWithUndo(proposal);
      onClose();
    } catch (thrown) {
      setFailure(RedyeError.from(thrown));
      // A plan is good for one try, and the files may be different now.
      onRevised(await propose(program, direction));
    }
  }

  function submit(): void {
    if (isBusy) return;
    setBusy(true);
    confirm()
      .catch((thrown: unknown) => setFailure(RedyeError.from(thrown)))
      .finally(() => setBusy(false));
  }

  return (
    <Dialog label={`${verb} ${program.title}`} className="w-[600px] backdrop:bg-(--shadow)" onClose={onClose}>
      <div className="flex max-h-[78vh] flex-col gap-3 p-4">
        <h2 className="text-sm font-semibold wrap-anywhere">
          {verb} {program.title}
        </h2>
        <PlanView plan={plan} />
        <div role="status" className="empty:hidden">
          {failure && <FailureView failure={failure} />}
        </div>
        <div className="flex items-center gap-2">
          <p className="flex-1 text-xs text-muted">{failure ? "" : "Nothing has been changed yet."}</p>
          <Button ref={cancel} onClick={onClose}>
            Cancel
          </Button>
          <Button variant="primary" aria-busy={isBusy} onClick={submit}>
            {verb}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}
