import { PARAMETER_NAMES } from "../../engine/input/index.ts";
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
  "unitCost",
  "priceUnit",
  "holdingRate",
  "description",
  "tags",
];

export const MEANINGS: Record<string, string> = {
  ignore: "Not read",
  ...Object.fromEntries(["name", ...VALUE_FIELDS].map((field) => [field, labelOf(field)])),
  demandHistory: "Demand in one period",
  date: "Date of a sale",
  quantity: "Quantity sold",
  unit: "Unit of the column before",
};

const OPTION = /input\.(columns\.unit|\w+)(?: \("(?:[^"\\]|\\.)*=((?:[^"\\]|\\.)*)"\))?/g;

/** An API message, with this page's words for the fields and options that it names. */
export function inImportWords(message: string): string {
  return inPlainWords(message)
    .replaceAll("that as in input.", "that with input.")
    .replace(OPTION, (match, option: string, unit?: string) => {
      if (option === "columns.unit")
        return `${unit === undefined ? "" : `“${unit}” in `}the unit box above the column`;
      if (option === "columns") return "the list above the column";
      return option in OPTION_LABELS
        ? `“${OPTION_LABELS[option as keyof typeof OPTION_LABELS]}” below`
        : match;
    });
}
