import type { ReactNode } from "react";
import { Link } from "wouter";
import { dateInWords } from "../../engine/input/index.ts";
import type { LineFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { money } from "../ui/format.ts";
import { MachineCells } from "./MachineCells.tsx";
import { daysOfCover, Status } from "./Status.tsx";
import { quantityIn, type Touched, weekAhead } from "./view.ts";

export const LineFields = graphql(`
  fragment Line on OrderLine {
    supplier
    quantity
    unitCost
    dueDate
    machine {
      id
      name
    }
    scenario {
      id
      name
      description
    }
    stock {
      basis
      date
      receipts {
        isMarked
        assumption
      }
    }
    plan {
      status
      runOutDay
      explanation
      nextOrder {
        releaseDate
      }
    }
  }
`);

interface Props {
  lines: LineFragment[];
  /** A line whose stock is older than this says so. */
  newest: string | undefined;
  dueBy: string | null;
  touched: Touched;
  onTouch: (changes: Touched) => void;
}

export function OrderTable({ lines, newest, dueBy, touched, onTouch }: Props): ReactNode {
  const stateOf = (line: LineFragment): NonNullable<Touched[string]> =>
    touched[line.scenario.id] ?? { line, text: String(line.quantity), isTicked: false };
  const ticking = (some: LineFragment[], isTicked: boolean): Touched =>
    Object.fromEntries(some.map((line) => [line.scenario.id, { ...stateOf(line), line, isTicked }]));
  const orderable = lines.filter(
    ({ machine, plan: { nextOrder } }) =>
      !machine && nextOrder && nextOrder.releaseDate <= (dueBy ?? weekAhead(newest)),
  );
  const isWhole = orderable.length > 0 && orderable.every((line) => stateOf(line).isTicked);

  function row(line: LineFragment): ReactNode {
    const { scenario, plan, stock, supplier, unitCost, machine } = line;
    const state = stateOf(line);
    const [quantity, release] = [quantityIn(state.text), plan.nextOrder?.releaseDate];
    return (
      <tr key={scenario.id} className={state.isTicked ? "selected" : undefined}>
        <td>
          {release && !machine && (
            <input
              type="checkbox"
              aria-label={`Select ${scenario.name}`}
              checked={state.isTicked}
              onChange={({ target }) => onTouch(ticking([line], target.checked))}
            />
          )}
        </td>
        <td className="item">
          <Link href={`/scenarios/${scenario.id}`}>{scenario.name}</Link>
          <small className="muted description">
            {[supplier, scenario.description].filter(Boolean).join(" · ")}
          </small>
        </td>
        {machine ? (
          <MachineCells {...{ line, machine }} />
        ) : (
          <>
            <td className="status">
              <Status status={plan.status} />
            </td>
            <td className="number" data-label="Quantity">
              {release ? (
                <input
                  aria-label={`Quantity of ${scenario.name}`}
                  aria-invalid={Number.isNaN(quantity)}
                  inputMode="decimal"
                  value={state.text}
                  onChange={({ target }) =>
                    onTouch({ [scenario.id]: { line, text: target.value, isTicked: true } })
                  }
                />
              ) : (
                "–"
              )}
            </td>
            <td className="unbroken" data-label="Order">
              {!release ? "–" : release === stock.date ? "now" : dateInWords(release)}
            </td>
            <td className="number" data-label="Days of cover">
              {daysOfCover(plan.runOutDay)}
            </td>
            <td className="number" data-label="Value">
              {release && unitCost && quantity >= 0 ? money(unitCost * quantity) : "–"}
            </td>
            <td className="why">
              {plan.explanation}{" "}
              {stock.receipts.some(({ isMarked }) => isMarked) && (
                <span className="tag approved">marked as ordered</span>
              )}{" "}
              {stock.receipts.some(({ assumption }) => assumption) && (
                <span className="tag pending">an open order’s date is assumed</span>
              )}{" "}
              {newest && stock.date < newest && (
                <span className="tag pending">stock of {dateInWords(stock.date)}</span>
              )}
            </td>
          </>
        )}
      </tr>
    );
  }

  return (
    <div className="scroll" role="group" aria-label="Orders" tabIndex={0}>
      <table className="orders">
        <thead>
          <tr>
            <th scope="col">
              <input
                type="checkbox"
                aria-label="Select all on this page that are due"
                checked={isWhole}
                onChange={() => onTouch(ticking(orderable, !isWhole))}
              />
              <span className="unseen">Selected</span>
            </th>
            {["Item", "Status", "Quantity#", "Order", "Days of cover#", "Value#", "Why"].map((heading) => (
              <th key={heading} scope="col" className={heading.endsWith("#") ? "number" : undefined}>
                {heading.replace("#", "")}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{lines.map(row)}</tbody>
      </table>
    </div>
  );
}
