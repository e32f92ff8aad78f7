import type { ReactNode } from "react";
import { request } from "../api/request.ts";
import { graphql } from "../generated/index.ts";
import { DialogButton } from "../ui/Dialog.tsx";
import { counted } from "../ui/format.ts";
import { Previewed } from "./Previewed.tsx";

const Undo = graphql(`
  mutation Undo($id: ID!, $dryRun: Boolean!, $expectedBasis: String) {
    changeSetUndo(id: $id, dryRun: $dryRun, expectedBasis: $expectedBasis) {
      ...Outcome
    }
  }
`);

interface Props {
  id: string;
  ofApprovals?: boolean;
  /** What undoing it does, where the caller knows. */
  meaning?: string;
  onDone?: () => void;
}

export function UndoButton({ id, ofApprovals, meaning, onDone }: Props): ReactNode {
  const usual = ofApprovals
    ? "Each approval goes back to what it was before."
    : "All that it changed goes back, with any stock, open orders and marks. Earlier inputs come back as new versions, and anything that it created is archived.";
  return (
    <DialogButton label="Undo" title="Undo this change?">
      {(close) => (
        <>
          <p className="muted">{meaning ?? usual} Nothing is erased.</p>
          <Previewed
            question={["undo", id]}
            run={async (preview) => (await request(Undo, { id, ...preview })).changeSetUndo}
            button={(count) => `Undo ${counted(count, "change")}`}
            cost={ofApprovals ? "Their approved cost" : undefined}
            onDone={onDone}
            onClose={close}
          />
        </>
      )}
    </DialogButton>
  );
}
