import type { ReactNode } from "react";
import { useChange } from "../api/hooks.ts";
import { accepted, request } from "../api/request.ts";
import { canSave, type Team } from "../api/session.ts";
import { UndoButton } from "../changes/UndoButton.tsx";
import { graphql } from "../generated/index.ts";
import { counted, money } from "../ui/format.ts";
import { handOnFocus } from "../ui/hand-on-focus.ts";
import { Failure } from "../ui/Loaded.tsx";
import { downloadOf, type OrdersView, quantityIn, SUPPLIER_COLUMNS, type Touched } from "./view.ts";

const Mark = graphql(`
  mutation Mark($teamId: ID!, $lines: [MarkedLineInput!]!) {
    ordersMark(teamId: $teamId, lines: $lines) {
      ...Outcome
    }
  }
`);

/** Their ids must fit in an address. */
const MAX_DOWNLOADED = 100;

interface Props {
  team: Team;
  view: OrdersView;
  touched: Touched;
  onTouch: (changes: Touched) => void;
}

/** What can be done with the ticked lines, and what was done last. */
export function OrderToolbar({ team, view, touched, onTouch }: Props): ReactNode {
  const ticked = Object.values(touched).flatMap((one) =>
    one?.isTicked ? { ...one.line, quantity: quantityIn(one.text) } : [],
  );
  const ids = ticked.map(({ scenario }) => scenario.id);
  const clear = (): void => onTouch(Object.fromEntries(ids.map((id) => [id, undefined])));
  const mark = useChange(async () => {
    const lines = ticked
      .filter(({ quantity }) => quantity > 0)
      .map(({ scenario, stock, quantity, dueDate }) => ({
        scenarioId: scenario.id,
        basis: stock.basis,
        quantity,
        dueDate,
      }));
    const outcome = accepted((await request(Mark, { teamId: team.id, lines })).ordersMark);
    clear();
    return outcome;
  });
  const isSound = ticked.every(({ quantity }) => quantity >= 0);
  const value = ticked.reduce((sum, { quantity, unitCost }) => sum + (quantity || 0) * (unitCost ?? 0), 0);
  const { changeSet, effect, obstacles = [] } = mark.data ?? {};

  return (
    <>
      <div className="toolbar">
        <div className="row" role="status">
          {ticked.length > 0 ? (
            <>
              <b>
                {counted(ticked.length, "line")} selected{value > 0 && `, worth ${money(value)}`}
              </b>
              {!isSound && (
                <span className="invalid">
                  Give each a plain number, such as 1000. Until then, a download has the planned one.
                </span>
              )}
              <button type="button" className="plain" onClick={clear}>
                Clear
              </button>
            </>
          ) : changeSet ? (
            <>
              Marked {counted(effect?.changedCount ?? 0, "line")} as ordered.{" "}
              <UndoButton
                id={changeSet.id}
                meaning="Those lines are no longer on order."
                onDone={mark.reset}
              />
            </>
          ) : (
            <span className="muted">
              Tick lines, or change their quantities, to download them or mark them as ordered.
            </span>
          )}
        </div>
        {ticked.length > 0 && isSound && (
          <div className="row">
            {ids.length <= MAX_DOWNLOADED && (
              <a
                className="button"
                download
                href={downloadOf(
                  team.id,
                  { ...view, filter: { ids }, statuses: [], dueBy: null },
                  touched,
                  SUPPLIER_COLUMNS,
                )}
              >
                Download these
              </a>
            )}
            {canSave(team) && (
              <button
                type="button"
                className="primary"
                ref={handOnFocus}
                aria-busy={mark.isPending}
                onClick={() => !mark.isPending && mark.mutate()}
              >
                Mark as ordered
              </button>
            )}
          </div>
        )}
      </div>
      <Failure error={mark.error} />
      {obstacles.length > 0 && (
        <p className="notice warning" role="alert">
          <b>Not marked: {obstacles.map(({ name }) => name).join(", ")}.</b> {obstacles[0]?.reason}
        </p>
      )}
    </>
  );
}
