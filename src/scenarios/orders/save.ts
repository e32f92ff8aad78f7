// Changes to stock that people make here: a typed position, and orders that are marked as placed.
import { invalid, rejectIfAny, Rejection, type UserError } from "../../common/errors.ts";
import { textErrors, trimmedOrNull } from "../../common/text.ts";
import { today } from "../../common/today.ts";
import { InputError, isDate, isWithin, laterOf, MAGNITUDE, type Problem } from "../../engine/input/index.ts";
import { readStock, type StockInput } from "../../engine/orders/index.ts";
import { afterLeadTime, type KeptOrder, type Position, stockOf } from "../../orders/position.ts";
import type { BulkOutcome, Obstacle } from "../../records/bulk.ts";
import { intent } from "../../records/change-set.ts";
import { noting } from "../../records/facts.ts";
import { changeRecord, type Outcome, rejectArchived, type Request } from "../../records/single.ts";
import { actOnSelection, type SelectionRequest } from "../bulk/selection.ts";
import { SCENARIOS } from "../kind.ts";
import type { Decided } from "../types.ts";
import { positionsOf, stockFacts } from "./stock.ts";

const MAX_REFERENCE_LENGTH = 50;

export const MAX_MARKED = 10_000;

const MOVED =
  "Its stock or open orders have changed since you saw them. Somebody may have ordered it already.";

/** A null stock takes it away. */
export function updateStock(
  request: Request,
  { id, stock, expectedBasis }: { id: string; stock?: StockInput | null; expectedBasis?: string | null },
): Promise<Outcome<Decided>> {
  return changeRecord(
    SCENARIOS,
    request,
    id,
    intent("EDIT", stock ? "Typed the stock" : "Removed the stock"),
    async (current, planning) => {
      rejectArchived(SCENARIOS, current);
      if (expectedBasis != null && expectedBasis !== current.facts.stock)
        throw new Rejection({
          code: "VERSION_CONFLICT",
          field: ["expectedBasis"],
          message: `${MOVED} Read it again.`,
        });
      if (!stock) return { steps: noting(current, stockFacts(null)) };
      rejectIfAny(errorsIn(stock));

      const [earlier = null] = await positionsOf(planning, [current]);
      const count = { date: stock.date, onHand: stock.onHand, owed: stock.owed ?? 0 };
      // An order that comes back as it was shown keeps its mark, or its lack of a date.
      const shown = (earlier?.orders ?? []).map((order) => ({
        order,
        date: stockOf({ count: earlier?.count ?? count, orders: [order] }, current.parameters)?.receipts[0]
          ?.date,
      }));
      const orders = (stock.receipts ?? []).map(({ date, quantity, reference: typed }): KeptOrder => {
        const reference = trimmedOrNull(typed);
        const same = shown.find(
          (one) => one.date === date && one.order.quantity === quantity && one.order.reference === reference,
        );
        return {
          ...(same?.order ?? { date, quantity, reference, seenOn: "" }),
          seenOn: laterOf(same?.order.seenOn ?? "", stock.date),
        };
      });
      return { steps: noting(current, stockFacts({ count, orders })) };
    },
  );
}

function errorsIn(stock: StockInput): UserError[] {
  const problems: Problem[] = [];
  try {
    readStock(stock, problems);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.map(({ field, message }) => invalid(field, message));
  }
  return [
    ...problems.map(({ field, message }) => invalid(field, message)),
    ...(stock.receipts ?? []).flatMap(({ reference }, at) =>
      textErrors(["stock", "receipts", String(at), "reference"], reference, MAX_REFERENCE_LENGTH),
    ),
  ];
}

export interface MarkedLine {
  scenarioId: string;
  basis: string;
  quantity: number;
  dueDate?: string | null;
}

/** A line whose stock is no longer as its `basis` saw it is skipped, so two people who mark it at once make one order. */
export function markOrdered(
  request: Omit<SelectionRequest, "selection">,
  lines: MarkedLine[],
  typed: string | null | undefined,
): Promise<BulkOutcome> {
  const [byId, reference, seenOn] = [
    new Map(lines.map((line) => [line.scenarioId, line])),
    trimmedOrNull(typed),
    today(),
  ];
  return actOnSelection(
    { ...request, selection: { ids: lines.map(({ scenarioId }) => scenarioId) } },
    {
      intent: intent("EDIT", `Marked as ordered${reference ? `: ${reference}` : ""}`),
      details: [lines, reference],
      check: () =>
        rejectIfAny([
          ...textErrors(["reference"], reference, MAX_REFERENCE_LENGTH),
          ...lines
            .flatMap((line, at) =>
              errorsOf(line, byId.get(line.scenarioId) !== line).map(([field, message]) =>
                invalid(["lines", String(at), field], message),
              ),
            )
            .slice(0, 10),
        ]),
      async plan(scenarios, planning) {
        const [positions, skipped]: [(Position | null)[], Obstacle[]] = [
          await positionsOf(planning, scenarios),
          [],
        ];
        const steps = scenarios.flatMap((scenario, at) => {
          const [{ basis, quantity, dueDate }, position] = [
            byId.get(scenario.id) as MarkedLine,
            positions[at],
          ];
          if (!position?.count || basis !== scenario.facts.stock || scenario.archivedAt) {
            skipped.push({
              id: scenario.id,
              name: scenario.name,
              reason: scenario.archivedAt ? "It is archived." : MOVED,
            });
            return [];
          }
          const placedOn = laterOf(seenOn, position.count.date);
          const order = {
            date: dueDate ?? afterLeadTime(placedOn, scenario.parameters),
            quantity,
            reference,
            seenOn: placedOn,
            isMarked: true,
          };
          return noting(scenario, stockFacts({ ...position, orders: [...position.orders, order] }));
        });
        return { steps, skipped };
      },
    },
  );
}

function errorsOf(
  { quantity, dueDate }: MarkedLine,
  isRepeated: boolean,
): [field: string, message: string][] {
  const errors: [string, string][] = [];
  if (isRepeated) errors.push(["scenarioId", "This scenario has two lines. Add their quantities up."]);
  if (!isWithin(quantity, MAGNITUDE))
    errors.push(["quantity", "quantity must be above 0, and at most 1e12. Mend it, or leave the line out."]);
  if (dueDate != null && !isDate(dueDate))
    errors.push(["dueDate", "dueDate must lie between 1900 and 2999."]);
  return errors;
}
