import type { BackorderModel, Parameters } from "../generated/graphql.ts";

export type ParameterName = keyof Parameters;

/** Planners' words for the parameters. In a unit, PERIOD stands for the item's period. */
export const FIELDS: Record<ParameterName, { label: string; unit?: string; blank?: string }> = {
  demandRate: { label: "Demand", unit: "units a PERIOD" },
  productionRate: { label: "Production rate", unit: "units a PERIOD", blank: "bought in" },
  setupCost: { label: "Setup cost", unit: "per run or order" },
  holdingCost: { label: "Holding cost", unit: "per unit and PERIOD" },
  backorderCost: { label: "Backorder cost", unit: "per unit and PERIOD", blank: "none" },
  lostSaleCost: { label: "Lost-sale cost", unit: "per unit", blank: "none" },
  beta: { label: "Share who wait (β)", unit: "from 0 to 1", blank: "none" },
  rho: { label: "Rise in waiting (ρ)", unit: "1.5: half as many again wait during a run", blank: "1" },
  backorderModel: { label: "How the backlog builds" },
  minLotSize: { label: "Smallest lot", unit: "units", blank: "any" },
  maxLotSize: { label: "Largest lot", unit: "units", blank: "any" },
  lotMultiple: { label: "Pack size", unit: "units", blank: "any" },
  leadTimeDays: { label: "Lead time", unit: "days", blank: "0" },
  daysPerPeriod: { label: "Days in a period", unit: "the unit of every rate above", blank: "365" },
};

export const PARAMETER_NAMES = Object.keys(FIELDS) as ParameterName[];

export const MODEL_NAMES: Record<BackorderModel, string> = {
  FIFO: "It is served first (FIFO)",
  LIFO: "New demand is served first (LIFO)",
  LINEAR: "More wait as the run nears (linear)",
};

const LABELS: Record<string, string> = {
  ...Object.fromEntries(PARAMETER_NAMES.map((name) => [name, FIELDS[name].label])),
  name: "Name",
  description: "Description",
  tags: "Tags",
  unitCost: "Unit cost",
  holdingRate: "Holding rate",
  policy: "Policy",
  totalCost: "Total cost",
  lotSize: "Lot",
  cycleDays: "Days between runs",
  fillRate: "Share served from stock",
  reorderPoint: "Reorder point (below 0: a backlog)",
  maxInventory: "Peak stock",
  maxBackorders: "Peak backlog",
  lostSalesRate: "Sales lost",
  "costs.setup": "Cost of setups",
  "costs.holding": "Cost of holding",
  "costs.backorder": "Cost of backorders",
  "costs.lostSales": "Cost of lost sales",
};

/** Planners' words for any field that the API names. */
export function labelOf(field: string): string {
  return LABELS[field] ?? field;
}

/** Messages put a user's own text in quotes, and that stays as it is. */
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const API_NAME = new RegExp(
  `${QUOTED}|\\b(${[...PARAMETER_NAMES, "unitCost", "holdingRate"].join("|")})\\b(?: \\(([-+\\d.e]+)\\)(?= ))?`,
  "g",
);

/** An API message, with the form's labels for its field names. */
export function inPlainWords(message: string): string {
  return message.replace(API_NAME, (match, name?: string, value?: string) =>
    name === undefined ? match : labelOf(name) + (value ? `, at ${value},` : ""),
  );
}
