import { today } from "../../common/today.ts";
import {
  dateOf,
  dayOf,
  isDate,
  isWithin,
  laterOf,
  NOT_NEGATIVE,
  numberIn,
} from "../../engine/input/index.ts";
import type { LineFragment, RevisionChoice, ScenarioFilter, StockStatus } from "../generated/graphql.ts";
import { listIn } from "../library/view.ts";
import { STATUS_NAMES } from "../ui/format.ts";

export interface OrdersView {
  filter: Pick<ScenarioFilter, "search" | "supplier" | "hasSupplier" | "ids">;
  revision: RevisionChoice;
  statuses: StockStatus[];
  dueBy: string | null;
}

export function viewOf(address: URLSearchParams): OrdersView {
  const dueBy = address.get("dueBy");
  return {
    filter: {
      search: address.get("search"),
      supplier: address.get("supplier"),
      hasSupplier: address.has("noSupplier") ? false : null,
    },
    revision: address.get("plans") === "current" ? "CURRENT" : "APPROVED",
    statuses: listIn(address, "status").filter((status): status is StockStatus =>
      Object.hasOwn(STATUS_NAMES, status),
    ),
    dueBy: isDate(dueBy) ? dueBy : null,
  };
}

/** What is ordered on a Monday must last until the next. */
export function weekAhead(stockDate = ""): string {
  return dateOf(dayOf(laterOf(today(), stockDate)) + 6);
}

/** A line as it was when the planner ticked it or typed in it, by its scenario's id. */
export type Touched = Record<string, { line: LineFragment; text: string; isTicked: boolean } | undefined>;

/** NaN for what is no quantity. */
export function quantityIn(text: string): number {
  const value = numberIn(NOT_NEGATIVE).parse(text);
  return typeof value === "number" && isWithin(value, NOT_NEGATIVE) ? value : NaN;
}

/** The lines whose quantity the planner has changed. */
export function changedIn(touched: Touched): { line: LineFragment; quantity: number }[] {
  return Object.values(touched).flatMap((one) => {
    const quantity = quantityIn(one?.text ?? "");
    return one && quantity >= 0 && quantity !== one.line.quantity ? { line: one.line, quantity } : [];
  });
}

/** What a supplier is sent. */
export const SUPPLIER_COLUMNS = "supplier,name,description,quantity,dueDate,unitCost,value";

export function downloadOf(
  teamId: string,
  { filter, revision, statuses, dueBy }: OrdersView,
  touched: Touched,
  columns = "",
): string {
  const quantities = changedIn(touched).map(({ line, quantity }) => `${line.scenario.id}:${quantity}`);
  const options = Object.entries({
    ...filter,
    revision: revision.toLowerCase(),
    statuses,
    dueBy,
    quantities,
    columns,
  });
  const given = options.map(([name, value]) => [name, String(value ?? "")]).filter(([, text]) => text !== "");
  return `/teams/${teamId}/orders.xlsx?${new URLSearchParams(given).toString()}`;
}
