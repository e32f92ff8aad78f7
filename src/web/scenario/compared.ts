// The rows of a comparison, with the figures that an item's own page shows.
import { hasStopped } from "../../engine/input/index.ts";
import { daysApart, safetyStockOf } from "../../engine/uncertainty/index.ts";
import type { CompareQuery } from "../generated/graphql.ts";
import { labelOf } from "../item/fields.ts";
import { money, percent, planName, precise, quantity, STOPPED, units } from "../ui/format.ts";

type Comparison = CompareQuery["compare"];
type Decision = Comparison["revisions"][number]["decision"];
type Format = (value: number) => string;
type Figure = [label: string, read: (decision: Decision) => number | null | undefined, format: Format];

export interface Row {
  label: string;
  cells: { text: string; delta: string | null }[];
}

const FIGURES: Figure[] = [
  ["Cost a year", (decision) => decision.expectedAnnualCost, money],
  ["Saving a year", (decision) => decision.expectedAnnualSaving, money],
  ["Served from stock", (decision) => decision.expectedFillRate, percent],
  ["Lot", (decision) => decision.lotSize, units],
  ["Days between runs", daysApart, quantity],
  ["Reorder point (below 0: a backlog)", (decision) => decision.reorderPoint, units],
  ["Safety stock", safetyStockOf, units],
  ["Chance that stock lasts", ({ safety }) => safety?.serviceLevel, percent],
  ["Mean stock value", (decision) => decision.stockValue, money],
];

/** These take demand as steady, so beside safety stock they would contradict the others. */
const STEADY_FIGURES: Figure[] = [
  ["Peak stock", (decision) => decision.maxInventory, units],
  ["Peak backlog", (decision) => decision.maxBackorders, units],
  ["Sales lost in a period", (decision) => decision.lostSalesRate, units],
  ["Cost of setups in a period", ({ costs }) => costs.setup, money],
  ["Cost of holding in a period", ({ costs }) => costs.holding, money],
  ["Cost of backorders in a period", ({ costs }) => costs.backorder, money],
  ["Cost of lost sales in a period", ({ costs }) => costs.lostSales, money],
];

function rowOf(label: string, values: (string | number | null | undefined)[], format: Format): Row {
  const [first] = values;
  const cells = values.map((value) => {
    if (typeof value !== "number") return { text: value ?? "none", delta: null };
    const text = format(value);
    const hasMoved = typeof first === "number" && text !== format(first);
    return {
      text,
      delta: hasMoved ? `${value > first ? "+" : "−"}${format(Math.abs(value - first))}` : null,
    };
  });
  return { label, cells };
}

/** A difference that is too small to show is none to a reader. */
const differs = ({ cells }: Row): boolean => new Set(cells.map(({ text }) => text)).size > 1;

export function inputRows({ parameterDifferences }: Comparison): Row[] {
  return parameterDifferences.flatMap(({ field, values }) => {
    const isSeason = field === "demandProfile";
    const read = (text: string): string | number =>
      isSeason ? "its own season" : field === "backorderModel" ? text : Number(text);
    const row = rowOf(
      labelOf(field),
      values.map((text) => text && read(text)),
      (value) => precise(Number(value.toPrecision(6))),
    );
    return isSeason || differs(row) ? row : [];
  });
}

export function decisionRows({ revisions }: Comparison): Row[] {
  const decisions = revisions.map(({ parameters, decision }) => (hasStopped(parameters) ? null : decision));
  const isSteady = decisions.every((decision) => !decision?.safety);
  const policies = decisions.map((decision) => (decision ? planName(decision) : STOPPED));
  const figures = [...FIGURES, ...(isSteady ? STEADY_FIGURES : [])].map(([label, read, format]) =>
    rowOf(
      label,
      decisions.map((decision) => decision && read(decision)),
      format,
    ),
  );
  return [rowOf("Policy", policies, String), ...figures].filter(differs);
}
