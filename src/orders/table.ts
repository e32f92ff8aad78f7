// The list of what to order, as the rows of a file.
import { today } from "../common/today.ts";
import { dayOf, type Parameters } from "../engine/input/index.ts";
import type { DatedRun } from "../engine/runs/index.ts";
import { dueDateOf, type Line } from "./line.ts";

export interface OrderRow extends Line {
  name: string;
  description?: string | null;
  supplier?: string | null;
  scenarioId?: string;
  parameters: Parameters;
  /** Its next run there holds, in place of its plan alone. */
  onMachine?: { name: string; run: DatedRun | undefined; explanation: string };
}

/** A count that is older than this many days gets a warning. */
export const FRESH_DAYS = 7;

export function isOld(stockDate: string): boolean {
  return dayOf(today()) - dayOf(stockDate) > FRESH_DAYS;
}

type Cell = string | number | null;

const cents = (amount: number | null): number | null => amount && Number(amount.toFixed(2));

/** Programs read columns by position, so a new one goes at the end. */
export const ORDER_COLUMNS: Record<string, (row: OrderRow) => Cell> = {
  name: ({ name }) => name,
  description: ({ description }) => description ?? null,
  supplier: ({ supplier }) => supplier ?? null,
  status: ({ plan }) => plan.status,
  quantity: ({ quantity }) => quantity,
  releaseDate: ({ plan, onMachine }) =>
    (onMachine ? onMachine.run?.setupDate : plan.nextOrder?.releaseDate) ?? null,
  dueDate: (row) => (row.onMachine ? (row.onMachine.run?.endDate ?? null) : dueDateOf(row, row.parameters)),
  unitCost: ({ parameters }) => parameters.unitCost,
  value: ({ value }) => cents(value),
  daysOfCover: ({ plan: { runOutDay } }) => runOutDay && Math.floor(runOutDay + 1e-7),
  onHand: ({ stock }) => stock.onHand,
  owed: ({ stock }) => stock.owed,
  onOrder: ({ stock }) => stock.receipts.reduce((sum, { quantity }) => sum + quantity, 0),
  reorderPoint: ({ plan: { reorderPoint } }) => reorderPoint && Math.ceil(reorderPoint - 1e-9) + 0,
  stockDate: ({ stock }) => stock.date,
  warning: ({ stock, onMachine }) =>
    [
      onMachine && "Its status is that of the item alone. The explanation has any shortage on its machine.",
      isOld(stock.date) && `The stock is over ${FRESH_DAYS} days old.`,
      ...new Set(stock.receipts.map(({ assumption }) => assumption?.replace(/^It/, "An open order"))),
    ]
      .filter(Boolean)
      .join(" ") || null,
  explanation: ({ plan, onMachine }) => (onMachine ?? plan).explanation,
  scenarioId: ({ scenarioId }) => scenarioId ?? null,
  machine: ({ onMachine }) => onMachine?.name ?? null,
};

/** The row with a quantity of the planner's own. */
export function withQuantity(row: OrderRow, quantity: number | undefined): OrderRow {
  return quantity === undefined
    ? row
    : { ...row, quantity, value: row.parameters.unitCost && row.parameters.unitCost * quantity };
}
