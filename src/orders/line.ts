// One item's line in the list of what to order.
import { today } from "../common/today.ts";
import { type OrderPlan, planOrders } from "../engine/orders/index.ts";
import { InputError, laterOf, type Parameters } from "../engine/input/index.ts";
import { afterLeadTime, type Stock, stockInputOf } from "./position.ts";

export interface Line {
  stock: Stock;
  plan: OrderPlan;
  /** In whole units or packs. It is 0 where nothing is to be ordered within the horizon. */
  quantity: number;
  /** Null without a unit cost. */
  value: number | null;
}

export function planFor(parameters: Parameters, stock: Stock, horizonDays?: number | null): OrderPlan {
  return planOrders(parameters, stockInputOf(stock), { horizonDays });
}

/** Null where no order can be dated, as with a lead time of decades. One such item must not stop a list. */
export function lineOf(parameters: Parameters, stock: Stock): Line | null {
  try {
    const plan = planFor(parameters, stock);
    return {
      stock,
      plan,
      quantity: plan.nextQuantity,
      value: parameters.unitCost && parameters.unitCost * plan.nextQuantity,
    };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The planned date, or the first that is still possible if the order is placed today. */
export function dueDateOf({ plan, stock }: Line, parameters: Parameters): string | null {
  const earliest = afterLeadTime(laterOf(today(), stock.date), parameters);
  return plan.nextOrder && laterOf(plan.nextOrder.startDate, earliest);
}

/** Within a status, lines go by this date: when the shortage begins, or else when to order. */
export function urgencyOf({ shortage, nextOrder }: OrderPlan): string {
  return shortage?.fromDate ?? nextOrder?.releaseDate ?? "9999-12-31";
}
