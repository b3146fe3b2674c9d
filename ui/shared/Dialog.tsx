import { type ReactNode, useLayoutEffect, useRef } from "react";

import { FLOATING } from "./controls.js";

interface Props {
  label: string;
  className: string;
  onClose: () => void;
  children: ReactNode;
}

/** Modal for as long as it is rendered. Escape or a click outside it closes it. */
export function Dialog({ label, className, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing gives the focus back to where it was.
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-label={label}
      className={`${FLOATING} mx-auto mt-[14vh] ${className}`}
      onCancel={onClose}
      onMouseDown={({ target, currentTarget }) => {
        if (target === currentTarget) onClose();
      }}
    >
      {children}
    </dialog>
  );
}
