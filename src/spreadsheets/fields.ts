import { byParameter, type Dimension, PARAMETER_NAMES } from "../engine/input/index.ts";

/** What a column can hold. `unitCost` times `holdingRate` stands in for `holdingCost`. */
export const FIELDS = ["name", "description", "tags", ...PARAMETER_NAMES, "unitCost", "holdingRate"] as const;

export type Field = (typeof FIELDS)[number];

/** The field that a text names, in any letter case, with or without hyphens. */
export function fieldNamed(text: string): Field | undefined {
  const key = text.replace(/[\s_-]/g, "").toLowerCase();
  return FIELDS.find((field) => field.toLowerCase() === key);
}

/** What a field measures, which decides the units that its header and cells may carry. */
export const DIMENSIONS: Record<Field, Dimension | "shareRate"> = {
  name: "text",
  description: "text",
  tags: "text",
  ...byParameter(({ dimension }) => dimension),
  unitCost: "cost",
  holdingRate: "shareRate",
};

export function isNumeric(field: Field): boolean {
  return DIMENSIONS[field] !== "text";
}

export function isMoney(field: Field): boolean {
  return DIMENSIONS[field] === "cost" || DIMENSIONS[field] === "costRate";
}

export function isShare(field: Field): boolean {
  return DIMENSIONS[field] === "share" || DIMENSIONS[field] === "shareRate";
}

export function isPerPeriod(field: Field): boolean {
  return (
    DIMENSIONS[field] === "flow" || DIMENSIONS[field] === "costRate" || DIMENSIONS[field] === "shareRate"
  );
}
