// The columns that scenarios are filtered, sorted and totalled by. Text is folded here, because SQLite's LIKE folds
// ASCII only and PostgreSQL's folding depends on its locale. Changing a key needs a migration.
import { digestOf } from "../common/ids.ts";
import { foldCase, foldCaseAndAccents } from "../common/text.ts";
import type { ColumnTypes } from "../db/columns.ts";
import type { Cell } from "../db/database.ts";
import {
  expectedAnnualCost,
  expectedAnnualSaving,
  expectedFillRate,
  stockValue,
} from "../engine/analysis/index.ts";
import { DEFAULT_PARAMETERS, isSameParameter, PARAMETER_NAMES } from "../engine/input/index.ts";
import { nameKey, SORTED_CHARACTERS } from "../records/names.ts";
import { isOutdated } from "./stored.ts";
import type { Content, Decided } from "./types.ts";

type KeyTypes = ColumnTypes<"Scenario" | "ApprovedPlan">;

export const FIGURE_COLUMNS = {
  searchText: "text",
  tagKeys: "text",
  supplierKey: "text",
  policy: "text",
  totalCost: "real",
  annualCost: "real",
  annualSaving: "real",
  hasSaving: "boolean",
  lotSize: "real",
  fillRate: "real",
  expectedAnnualCost: "real",
  expectedAnnualSaving: "real",
  expectedFillRate: "real",
  stockValue: "real",
  reorderPoint: "real",
} satisfies KeyTypes;

export const KEY_COLUMNS = { nameKey: "text", sortName: "text", ...FIGURE_COLUMNS } satisfies KeyTypes;

export function figuresOf(content: Decided): Record<keyof typeof FIGURE_COLUMNS, Cell> {
  const { parameters, decision } = content;
  const { policy, totalCost, annualCost, annualSaving, lotSize, fillRate, reorderPoint } = decision;
  return {
    searchText: searchText(content),
    tagKeys: tagKeys(content.tags),
    supplierKey: foldCase(content.supplier ?? ""),
    policy,
    totalCost,
    annualCost,
    // A cursor cannot compare nulls.
    annualSaving: annualSaving ?? 0,
    hasSaving: annualSaving !== null,
    lotSize,
    fillRate,
    expectedAnnualCost: expectedAnnualCost(parameters, decision),
    expectedAnnualSaving: expectedAnnualSaving(parameters, decision) ?? 0,
    expectedFillRate: expectedFillRate(decision),
    stockValue: stockValue(parameters, decision),
    reorderPoint: reorderPoint ?? 0,
  };
}

export function keysOf(content: Decided): Record<keyof typeof KEY_COLUMNS, Cell> {
  return Object.assign(figuresOf(content), {
    nameKey: nameKey(content.name),
    sortName: sortName(content.name),
  });
}

/** Each number is led by the count of its digits, so that byte order puts "Part 2" before "Part 10". Never empty. */
export function sortName(name: string): string {
  const start = foldCaseAndAccents(name).slice(0, SORTED_CHARACTERS).toWellFormed();
  return (
    start.replace(/0*(\d+)/g, (_, digits: string) => `${String(digits.length).padStart(3, "0")}${digits}`) ||
    " "
  );
}

function searchText({ name, description, tags, supplier }: Content): string {
  return foldCaseAndAccents([name, description ?? "", ...tags, ...(supplier ? [supplier] : [])].join("\n"));
}

/** Tags hold no commas, so ",steel," can only match a whole tag. */
export function tagKeys(tags: string[]): string {
  return `,${tags.map(foldCase).join(",")},`;
}

/** Parameters at their defaults are left out, so that adding one changes no key. */
export function contentKeyOf(content: Decided): string {
  const { name, description, tags, supplier, whatIf, parameters, engineVersion } = content;
  const given = PARAMETER_NAMES.flatMap((field) =>
    isSameParameter(field, parameters[field], DEFAULT_PARAMETERS[field]) ? [] : [field, parameters[field]],
  );
  return digestOf([name, description, tags, supplier, whatIf, given, isOutdated(content) && engineVersion]);
}
