import type { ReactNode } from "react";
import { useChange } from "../api/hooks.ts";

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
  function onClick(): void {
    if (!change.isPending && (ask === undefined || confirm(ask))) change.mutate();
  }
  return (
    <>
      <button type="button" aria-label={label} aria-busy={change.isPending} onClick={onClick}>
        {children}
      </button>
      {change.error && (
        <small className="invalid" role="alert">
          {change.error.message}
        </small>
      )}
    </>
  );
}
