// Lots and reorder points, in the columns that other systems import.
import { today } from "../common/today.ts";
import type { Optimum } from "../engine/cycle/index.ts";
import { hasStopped, type Parameters } from "../engine/input/index.ts";
import { wholeLot } from "../engine/orders/index.ts";
import { lineOf } from "./line.ts";

interface Item {
  name: string;
  parameters: Parameters;
  decision: Optimum;
}

/** In whole units. All are 0 for an item that is not stocked. */
interface Rule {
  point: number;
  lot: number;
  safetyStock: number;
}

type Cell = string | number | null;

interface Erp {
  headers: string[];
  cells: (item: Item, rule: Rule, warehouse: string | null) => Cell[];
  /** What becomes of a planned shortage there. */
  onShortage: string;
}

const NEEDS_OPEN_ORDERS =
  "It plans to run short. That system follows this only if customers' unfilled orders stay open in it.";

const ERPS = {
  odoo: {
    headers: ["product_id", "product_min_qty", "product_max_qty"],
    cells: ({ name }, { point, lot }) => [name, point, point + lot],
    onShortage: NEEDS_OPEN_ORDERS,
  },
  erpnext: {
    headers: [
      "name",
      ...["warehouse", "warehouse_reorder_level", "warehouse_reorder_qty", "material_request_type"].map(
        (field) => `reorder_levels.${field}`,
      ),
    ],
    cells: ({ name, parameters }, { point, lot }, warehouse) => [
      name,
      warehouse,
      point,
      lot,
      parameters.productionRate === null ? "Purchase" : "Manufacture",
    ],
    onShortage: NEEDS_OPEN_ORDERS,
  },
  "business-central": {
    headers: ["No.", "Reordering Policy", "Reorder Point", "Reorder Quantity", "Safety Stock Quantity"],
    cells: ({ name }, { point, lot, safetyStock }) => [
      name,
      lot > 0 ? "Fixed Reorder Qty." : null,
      point,
      lot,
      safetyStock,
    ],
    onShortage:
      "It plans to run short, and Business Central cannot follow that: it raises an emergency order where stock would go below 0.",
  },
} satisfies Record<string, Erp>;

export type ErpName = keyof typeof ERPS;

export const ERP_NAMES = Object.keys(ERPS) as ErpName[];

export function erpHeaders(erp: ErpName): string[] {
  return [...ERPS[erp].headers, "Backlot warning"];
}

/** Its last cell is a warning, or null. */
export function erpRow(erp: ErpName, item: Item, warehouse: string | null = null): Cell[] {
  const { parameters, decision } = item;
  const { cells, onShortage }: Erp = ERPS[erp];
  if (decision.reorderPoint === null || hasStopped(parameters))
    return [
      ...cells(item, { point: 0, lot: 0, safetyStock: 0 }, warehouse),
      "It is not to be stocked, so turn its reordering off.",
    ];

  const date = today();
  const seasonal =
    parameters.demandProfile &&
    lineOf(parameters, { date, onHand: 0, owed: 0, receipts: [] })?.plan.reorderPoint;
  const point = seasonal ?? decision.reorderPoint;
  const atStart = decision.safety?.netStockAtStart ?? -decision.maxBackorders;
  const whole = (quantity: number): number => Math.max(0, Math.ceil(quantity - 1e-9));
  const rule = {
    point: whole(point),
    lot: wholeLot(decision.lotSize, parameters),
    safetyStock: whole(atStart > 0 ? (atStart * point) / decision.reorderPoint : 0),
  };
  const warnings = [
    atStart < 0 && onShortage,
    point < 0 &&
      `Its reorder point is a backlog of ${whole(-point)}, and is written as 0, so orders will come early.`,
    seasonal != null && `Its reorder point is that of ${date}, and moves with the forecast.`,
  ];
  return [...cells(item, rule, warehouse), warnings.filter(Boolean).join(" ") || null];
}
