import { authorize, type Caller } from "../accounts/access.ts";
import { invalid, Rejection } from "../common/errors.ts";
import { foldCase, grouped } from "../common/text.ts";
import { sql, type Database } from "../db/database.ts";
import { POLICIES, type Policy } from "../engine/cycle/index.ts";
import { requireRevisions } from "../records/rows.ts";
import type { VersionKey } from "../records/types.ts";
import { counted, fromView, hasPattern, s, shownVersion, type View } from "./filter.ts";
import { SCENARIOS } from "./kind.ts";

export const MAX_LISTED_TAGS = 1_000;

interface Sums {
  scenarioCount: number;
  annualCost: number;
  annualSaving: number;
  /** How many have a current lot, and so a saving. */
  savingCount: number;
  expectedAnnualCost: number;
  expectedAnnualSaving: number;
  /** Null if none has a unit cost. */
  stockValue: number | null;
  pricedCount: number;
}

export interface PolicySummary extends Sums {
  policy: Policy;
  totalCost: number;
  stoppedCount: number;
}

export interface Totals extends Sums {
  meanFillRate: number | null;
  policies: PolicySummary[];
}

export interface TagTotals extends Sums {
  tag: string;
}

const SUMS = sql`COUNT(*) AS "scenarioCount", SUM(${s.annualCost}) AS "annualCost", SUM(${s.annualSaving}) AS "annualSaving",
  COUNT(*) FILTER (WHERE ${s.hasSaving}) AS "savingCount", SUM(${s.expectedAnnualCost}) AS "expectedAnnualCost",
  SUM(${s.expectedAnnualSaving}) AS "expectedAnnualSaving", SUM(${s.stockValue}) AS "stockValue", COUNT(${s.stockValue}) AS "pricedCount"`;

/** Also turns the drivers' big integers into numbers. */
function sumOf(rows: Record<keyof Sums, number | bigint | null>[]): Sums {
  const sum = (field: keyof Sums): number => rows.reduce((total, row) => total + Number(row[field]), 0);
  return {
    scenarioCount: sum("scenarioCount"),
    annualCost: sum("annualCost"),
    annualSaving: sum("annualSaving"),
    savingCount: sum("savingCount"),
    expectedAnnualCost: sum("expectedAnnualCost"),
    expectedAnnualSaving: sum("expectedAnnualSaving"),
    stockValue: sum("pricedCount") > 0 ? sum("stockValue") : null,
    pricedCount: sum("pricedCount"),
  };
}

export async function totalsOf(db: Database, caller: Caller | null, view: View): Promise<Totals> {
  authorize(caller, "read", view.teamId);
  const selling = sql`FILTER (WHERE NOT ${hasPattern("STOPPED")})`;
  const rows = await db.reader.$queryRaw<
    (PolicySummary & { sellingCount: bigint; fillRates: number | null })[]
  >(sql`
    SELECT ${s.policy}, SUM(${s.totalCost}) AS "totalCost", ${SUMS},
      COUNT(*) ${selling} AS "sellingCount", SUM(${s.expectedFillRate}) ${selling} AS "fillRates"
    ${fromView(db, counted(view))} GROUP BY ${s.policy}`);
  const policies = rows
    .map((row) => ({ ...row, ...sumOf([row]) }))
    .map((row) => ({ ...row, stoppedCount: row.scenarioCount - Number(row.sellingCount) }))
    .sort((a, b) => POLICIES.indexOf(a.policy) - POLICIES.indexOf(b.policy));
  const sum = (field: "sellingCount" | "fillRates"): number =>
    rows.reduce((total, row) => total + Number(row[field]), 0);
  const meanFillRate = sum("sellingCount") > 0 ? sum("fillRates") / sum("sellingCount") : null;
  return { ...sumOf(policies), meanFillRate, policies };
}

/** The `first` tags with the highest cost. Each is spelt as on the oldest scenario that has it. */
export async function tagTotals(
  db: Database,
  caller: Caller | null,
  view: View,
  { first, search }: { first: number; search?: string | null },
): Promise<TagTotals[]> {
  authorize(caller, "read", view.teamId);
  if (first < 0 || first > MAX_LISTED_TAGS)
    throw new Rejection(
      invalid(["first"], `first is ${first}. Give it from 0 to ${grouped(MAX_LISTED_TAGS)}.`),
    );
  const rows = await db.reader.$queryRaw<(Sums & { tagKeys: string; example: string })[]>(sql`
    SELECT ${s.tagKeys}, MIN(${s.id} || '.' || ${shownVersion(view)}) AS "example", ${SUMS} ${fromView(db, counted(view))}
    GROUP BY ${s.tagKeys} ORDER BY "example"`);

  const part = foldCase(search?.trim() ?? "");
  const byKey = new Map<string, Sums & { example: string }>();
  for (const row of rows) {
    for (const key of row.tagKeys.split(",").filter((tag) => tag !== "" && tag.includes(part))) {
      const known = byKey.get(key);
      byKey.set(key, { ...sumOf(known ? [known, row] : [row]), example: (known ?? row).example });
    }
  }
  const dearest = [...byKey].sort(([, a], [, b]) => b.annualCost - a.annualCost).slice(0, first);
  const examples = await requireRevisions(
    SCENARIOS,
    { db, client: db.reader },
    dearest.map(([, { example }]) => keyIn(example)),
  );
  return dearest.map(([key, sums], index) => ({
    ...sumOf([sums]),
    tag: examples[index]?.tags.find((tag) => foldCase(tag) === key) ?? key,
  }));
}

function keyIn(example: string): VersionKey {
  const [id = "", version] = example.split(".");
  return { id, version: Number(version) };
}
