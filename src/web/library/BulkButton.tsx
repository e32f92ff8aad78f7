import type { ReactNode } from "react";
import { Previewed } from "../changes/Previewed.tsx";
import type { OutcomeFragment, ScenarioFilter } from "../generated/graphql.ts";
import { DialogButton } from "../ui/Dialog.tsx";
import type { BulkAction } from "./bulk-actions.ts";

interface Props {
  action: BulkAction;
  teamId: string;
  filter: ScenarioFilter;
  className?: string;
  selectedCount?: number;
  onDone?: (outcome: OutcomeFragment) => void;
}

export function BulkButton({ action, teamId, filter, className, ...shown }: Props): ReactNode {
  const { label, question, button, cost } = action;
  return (
    <DialogButton label={label} title={question} className={className}>
      {(onClose) => (
        <Previewed
          question={[label, filter]}
          run={(preview) => action.run({ teamId, selection: { filter }, ...preview })}
          {...{ button, cost, onClose, ...shown }}
        />
      )}
    </DialogButton>
  );
}
