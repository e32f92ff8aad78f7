import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { canSave, type Team } from "../api/session.ts";
import { UndoButton } from "../changes/UndoButton.tsx";
import type { OutcomeFragment } from "../generated/graphql.ts";
import { PlanTogether } from "../machine/PlanTogether.tsx";
import { counted, precise } from "../ui/format.ts";
import { APPROVE, ARCHIVE, UNARCHIVE, WITHDRAW } from "./bulk-actions.ts";
import { BulkButton } from "./BulkButton.tsx";
import { BulkEdit } from "./BulkEdit.tsx";
import { ExportDialog } from "./ExportDialog.tsx";
import type { Selection } from "./use-selection.ts";
import type { LibraryView } from "./view.ts";

const MAX_COMPARED = 20;

interface Props {
  team: Team;
  view: LibraryView;
  selection: Selection;
  /** All that match, if one page holds them. */
  wholeList: string[] | null;
}

/** What can be done with the selected scenarios, and what was done last. */
export function Toolbar({ team, view, selection, wholeList }: Props): ReactNode {
  const [open, setOpen] = useState<"edit" | "export" | null>(null);
  const [last, setLast] = useState<{ text: string; id: string; ofApprovals: boolean } | null>(null);
  const close = (): void => setOpen(null);
  const { count, filter } = selection;

  const finish =
    (done: string, ofApprovals = false) =>
    ({ changeSet, effect }: OutcomeFragment) => {
      const text = `${done} ${counted(effect?.changedCount ?? 0, "scenario")}.`;
      setLast(changeSet && { id: changeSet.id, ofApprovals, text });
      selection.setAll(false);
    };

  // A selection goes by current versions, which a list of approved plans does not show.
  const mayChange = canSave(team) && (view.revision === "CURRENT" || !selection.isAll);
  const mayEdit = mayChange && !view.filter.archived;
  const actions = [
    ...(mayEdit && team.viewerRole === "OWNER" ? [APPROVE, WITHDRAW] : []),
    ...(mayChange ? [view.filter.archived ? UNARCHIVE : ARCHIVE] : []),
  ];
  const ids = selection.isAll ? (wholeList ?? []).filter(selection.has) : selection.tickedIds;

  return (
    <div className="toolbar">
      <div className="row" role="status">
        {count > 0 ? (
          <>
            <b>{precise(count)} selected</b>
            <button type="button" className="plain" onClick={() => selection.setAll(false)}>
              Clear
            </button>
          </>
        ) : last ? (
          <>
            {last.text}{" "}
            <UndoButton id={last.id} ofApprovals={last.ofApprovals} onDone={() => setLast(null)} />
          </>
        ) : (
          <span className="muted">
            Tick scenarios to act on them. The box in the heading takes all that match.
          </span>
        )}
      </div>
      <div className="row">
        {view.revision === "CURRENT" && ids.length > 1 && ids.length <= MAX_COMPARED && (
          <Link className="button" href={`/compare?items=${ids.join()}`}>
            Compare
          </Link>
        )}
        {count > 0 && !view.filter.archived && (
          <PlanTogether
            teamId={team.id}
            filter={filter}
            revision={selection.isAll ? view.revision : "CURRENT"}
          />
        )}
        {count > 0 && mayEdit && (
          <button type="button" onClick={() => setOpen("edit")}>
            Edit
          </button>
        )}
        {count > 0 &&
          actions.map((action) => (
            <BulkButton
              key={action.label}
              {...{ action, filter }}
              teamId={team.id}
              selectedCount={count}
              onDone={finish(action.done, action === APPROVE || action === WITHDRAW)}
            />
          ))}
        <button type="button" onClick={() => setOpen("export")}>
          Export
        </button>
      </div>

      {open === "export" && (
        <ExportDialog teamId={team.id} view={count > 0 ? { ...view, filter } : view} onClose={close} />
      )}
      {open === "edit" && (
        <BulkEdit teamId={team.id} selection={selection} onDone={finish("Edited")} onClose={close} />
      )}
    </div>
  );
}
