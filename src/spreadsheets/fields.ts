import {
  byParameter,
  type Dimension,
  isPerPeriod as isRate,
  PARAMETER_NAMES,
} from "../engine/input/index.ts";

/** What a column can hold. `unitCost`, over `priceUnit`, times `holdingRate` stands in for `holdingCost`. A `category` adds a tag. */
export const FIELDS = [
  "name",
  "description",
  "tags",
  "category",
  "supplier",
  ...PARAMETER_NAMES,
  "holdingRate",
  "priceUnit",
] as const;

export type Field = (typeof FIELDS)[number];

/** What else a column can be: a part of a history, of the stock or of an open order, or the units of the column before it. */
export const PARTS = [
  "demandHistory",
  "date",
  "quantity",
  "returns",
  "unit",
  "onHand",
  "owed",
  "onOrder",
  "reference",
] as const;

export type Part = (typeof PARTS)[number];

/** The name that a text is, in any letter case, with or without hyphens. */
export function nameAmong<Name extends string>(names: readonly Name[], text: string): Name | undefined {
  const key = text.replace(/[\s_-]/g, "").toLowerCase();
  return names.find((name) => name.toLowerCase() === key);
}

export function fieldNamed(text: string): Field | undefined {
  return nameAmong(FIELDS, text);
}

/** What a field measures, which decides the units that its header and cells may carry. */
export const DIMENSIONS: Record<Field, Dimension | "shareRate"> = {
  name: "text",
  description: "text",
  tags: "text",
  category: "text",
  supplier: "text",
  ...byParameter(({ dimension }) => dimension),
  holdingRate: "shareRate",
  priceUnit: "number",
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
  return isRate(DIMENSIONS[field]);
}

/** What a field is multiplied by for a period that is `times` as long. Variances add up, so a deviation takes the root. */
export function periodFactor(field: Field, times: number): number {
  return DIMENSIONS[field] === "spread" ? Math.sqrt(times) : times;
}
