import { useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { useChange } from "../api/hooks.ts";
import { Dialog } from "./Dialog.tsx";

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
  // A button that has done its work may leave the page, and would take the keyboard's place with it.
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const element = button.current;
    return () => {
      if (document.activeElement === element) document.getElementById("main")?.focus({ preventScroll: true });
    };
  }, []);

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
      <button ref={button} type="button" aria-label={label} aria-busy={change.isPending} onClick={onClick}>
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
