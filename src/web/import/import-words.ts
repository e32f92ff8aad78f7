import { PARAMETER_NAMES } from "../../engine/input/index.ts";
import type { FileRole } from "../generated/graphql.ts";
import { inPlainWords, labelOf } from "../item/fields.ts";

export const OPTION_LABELS = {
  sheet: "Sheet",
  encoding: "Encoding",
  decimal: "Decimal mark",
  dateOrder: "Dates",
  values: "One value for all rows",
};

/** The fields that can have one value for all rows. */
export const VALUE_FIELDS = [
  ...PARAMETER_NAMES,
  "priceUnit",
  "holdingRate",
  "description",
  "tags",
  "supplier",
];

export const ROLES: Record<FileRole, string> = {
  ITEMS: "Items",
  SALES: "Sales",
  FORECAST: "A forecast",
  STOCK: "Stock",
  OPEN_ORDERS: "Open orders",
};

export const MEANINGS: Record<string, string> = {
  ignore: "Not read",
  ...Object.fromEntries(["name", ...VALUE_FIELDS].map((field) => [field, labelOf(field)])),
  category: "Category, kept as a tag",
  demandHistory: "Demand in one period",
  date: "Date",
  quantity: "Quantity",
  returns: "Quantity returned",
  onHand: "Stock on hand",
  owed: "Owed to customers",
  onOrder: "On order",
  reference: "Order number",
  unit: "Unit of the column before",
};

const OPTION = /input\.(columns\.unit|columns\.counted|\w+)(?: \("(?:[^"\\]|\\.)*=((?:[^"\\]|\\.)*)"\))?/g;

/** An API message, with this page's words for the fields and options that it names. */
export function inImportWords(message: string): string {
  return inPlainWords(message)
    .replace("set replaceTypedDemand", "tick “Replace typed demand”")
    .replace("set missingStockIsZero", "tick “Items that the stock lacks have none”")
    .replace(/with input\.stockDate \(".*?"\)/, "under “Stock counted on”")
    .replace("set coversAllItems", "choose that under “Items without a row”")
    .replace("turn off coversAllItems", "say so under “Items without a row”")
    .replaceAll("that as in input.", "that with input.")
    .replace(OPTION, (match, option: string, unit?: string) => {
      if (option === "columns.unit")
        return `${unit === undefined ? "" : `“${unit}” in `}the unit box above the column`;
      if (option === "columns.counted") return "the tick boxes for its values";
      if (option === "role") return "“This holds” above";
      if (option === "columns") return "the list above the column";
      return option in OPTION_LABELS
        ? `“${OPTION_LABELS[option as keyof typeof OPTION_LABELS]}” below`
        : match;
    });
}
