import { useState, type ReactNode } from "react";
import { useChange } from "../api/hooks.ts";
import { Dialog } from "./Dialog.tsx";
import { handOnFocus } from "./hand-on-focus.ts";

interface ActionProps {
  run: () => Promise<unknown>;
  /** A question to ask first, for what cannot be undone. */
  ask?: string;
  label?: string;
  children: ReactNode;
}

/** A button for one mutation, with its error beside it. */
export function Action({ run, ask, label, children }: ActionProps): ReactNode {
  const change = useChange(run);
  const [isAsking, setAsking] = useState(false);
  function onClick(): void {
    if (change.isPending) return;
    if (ask === undefined) change.mutate();
    else setAsking(true);
  }
  function onConfirm(): void {
    setAsking(false);
    change.mutate();
  }
  return (
    <>
      <button
        ref={handOnFocus}
        type="button"
        aria-label={label}
        aria-busy={change.isPending}
        onClick={onClick}
      >
        {children}
      </button>
      {isAsking && (
        <Dialog title={ask ?? ""} onClose={() => setAsking(false)}>
          <div className="row">
            <button type="button" className="primary" data-first onClick={onConfirm}>
              Confirm
            </button>
            <button type="button" onClick={() => setAsking(false)}>
              Cancel
            </button>
          </div>
        </Dialog>
      )}
      {change.error && (
        <small className="invalid" role="alert">
          {change.error.message}
        </small>
      )}
    </>
  );
}
