import { authorize, type Caller } from "../accounts/access.ts";
import type { Column } from "../db/columns.ts";
import { empty, join, raw, sql, type Database, type Sql } from "../db/database.ts";
import {
  checkPageSize,
  decodeCursor,
  encodeCursor,
  isCounter,
  isKey,
  type Page,
  type PageRequest,
  sliceOf,
} from "../records/paging.ts";
import { selectRecords } from "../records/rows.ts";
import { fromView, readsEveryRow, s, type View } from "./filter.ts";
import { SCENARIOS } from "./kind.ts";
import type { Scenario } from "./types.ts";

/** How to check a column's value in a cursor, and an expression that leaves it as it is but that no index serves. */
const [TEXT, NUMBER] = [
  { check: isKey, unindexed: " || ''" },
  { check: Number.isFinite, unindexed: " + 0" },
];

const SORT_COLUMNS = {
  // Its index follows the table, so it may always be used.
  changeNumber: { check: isCounter, unindexed: "" },
  nameKey: TEXT,
  sortName: TEXT,
  totalCost: NUMBER,
  annualCost: NUMBER,
  annualSaving: NUMBER,
  lotSize: NUMBER,
  fillRate: NUMBER,
  id: { check: isKey, unindexed: "" },
} satisfies Partial<Record<Column<"Scenario">, unknown>>;

/** Each order is total and has an index, so any page is one seek. Those that can tie end with the id. */
const ORDERS = {
  UPDATED_DESC: ["changeNumber"],
  UPDATED_ASC: ["changeNumber"],
  NAME_ASC: ["nameKey"],
  TOTAL_COST_DESC: ["totalCost", "id"],
  NATURAL_NAME_ASC: ["sortName", "id"],
  NATURAL_NAME_DESC: ["sortName", "id"],
  ANNUAL_COST_ASC: ["annualCost", "id"],
  ANNUAL_COST_DESC: ["annualCost", "id"],
  ANNUAL_SAVING_ASC: ["annualSaving", "id"],
  ANNUAL_SAVING_DESC: ["annualSaving", "id"],
  LOT_SIZE_ASC: ["lotSize", "id"],
  LOT_SIZE_DESC: ["lotSize", "id"],
  FILL_RATE_ASC: ["fillRate", "id"],
  FILL_RATE_DESC: ["fillRate", "id"],
} satisfies Record<string, (keyof typeof SORT_COLUMNS)[]>;

export type ScenarioOrder = keyof typeof ORDERS;
export const SCENARIO_ORDERS = Object.keys(ORDERS) as ScenarioOrder[];

const directionOf = (order: ScenarioOrder): string => (order.endsWith("_ASC") ? "ASC" : "DESC");

/**
 * The FROM, WHERE and ORDER BY of a list. Following an order's index jumps about the table, which is several times
 * slower than reading it through and sorting the matches. So a view that may read every row sorts by expressions.
 */
export function listClauses(db: Database, view: View, orderBy: ScenarioOrder, after?: string | null): Sql {
  const [columns, direction] = [ORDERS[orderBy], directionOf(orderBy)];
  const keys = columns.map(
    (column) => `s."${column}"${readsEveryRow(view) ? SORT_COLUMNS[column].unindexed : ""}`,
  );
  const checks = columns.map((column) => SORT_COLUMNS[column].check);
  const beyond =
    after == null
      ? empty
      : sql`AND ${raw(`(${keys.join(", ")}) ${direction === "ASC" ? ">" : "<"}`)} (${join(decodeCursor(orderBy, after, checks))})`;
  return sql`${fromView(db, view)} ${beyond} ORDER BY ${raw(keys.map((key) => `${key} ${direction}`).join(", "))}`;
}

export async function listScenarios(
  db: Database,
  caller: Caller | null,
  view: View,
  request: PageRequest & { orderBy: ScenarioOrder },
): Promise<Page<Scenario>> {
  const { first, after, orderBy } = request;
  authorize(caller, "read", view.teamId);
  checkPageSize(first);
  const [columns, direction] = [ORDERS[orderBy], directionOf(orderBy)];
  // The page is chosen before its revisions are joined, or a sort would carry every match's.
  const page = sql`SELECT ${s.id}, ${s[columns[0] ?? "id"]} AS "sortValue" ${listClauses(db, view, orderBy, after)} LIMIT ${first + 1}`;
  const listed = {
    ...SCENARIOS,
    contentColumns: sql`${SCENARIOS.contentColumns}, listed."sortValue"`,
    decode: (row: { sortValue: string | number }) =>
      Object.assign(SCENARIOS.decode(row as never), { sortValue: row.sortValue }),
  };
  const found = await selectRecords(
    listed,
    db.reader,
    raw(`ORDER BY listed."sortValue" ${direction}, listed."id" ${direction}`),
    sql`(${page}) listed LEFT JOIN "Scenario" s ON ${s.id} = listed."id"`,
  );
  const cursorOf = (scenario: Scenario): string =>
    encodeCursor(
      orderBy,
      [(scenario as (typeof found)[number]).sortValue, scenario.id].slice(0, columns.length),
    );
  return { ...sliceOf<Scenario>(found, request, cursorOf), count: () => countScenarios(db, view) };
}

export async function countScenarios(db: Database, view: View): Promise<number> {
  const [row] = await db.reader.$queryRaw<
    [{ count: bigint }]
  >`SELECT COUNT(*) AS "count" ${fromView(db, view)}`;
  return Number(row.count);
}
