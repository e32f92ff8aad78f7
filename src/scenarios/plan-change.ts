// How far a scenario has moved from its approved plan: in SQL for lists, and the same for one scenario.
import type { Column } from "../db/columns.ts";
import type { SavedDecision } from "./types.ts";

const MOVING = ["lotSize", "reorderPoint"] as const satisfies (keyof SavedDecision &
  Column<"ApprovedPlan" | "Scenario">)[];

export function planChange(approved: SavedDecision, current: SavedDecision): number {
  const moves = MOVING.map((field) => {
    const [from, to] = [approved[field] ?? 0, current[field] ?? 0];
    return from === to ? 0 : from === 0 ? 1 : Math.abs((to - from) / from);
  });
  return Math.max(...moves);
}

const [LOT, POINT] = MOVING.map((field) => {
  const [from, to] = [`approved."${field}"`, `s."${field}"`];
  return `(CASE WHEN ${from} = ${to} THEN 0 WHEN ${from} = 0 THEN 1 ELSE ABS((${to} - ${from}) / ${from}) END)`;
}) as [string, string];

/** Of the scenario `s`. It is null without an approved plan. */
export const PLAN_CHANGE = `(SELECT CASE WHEN ${LOT} > ${POINT} THEN ${LOT} ELSE ${POINT} END FROM "ApprovedPlan" approved
  WHERE approved."id" = s."id" AND s."approvedVersion" IS NOT NULL)`;
