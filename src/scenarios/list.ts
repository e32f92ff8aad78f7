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
import { PLAN_CHANGE } from "./plan-change.ts";
import type { Scenario } from "./types.ts";

interface SortKey {
  /** Of its value in a cursor. */
  check: (value: unknown) => boolean;
  value: string;
  /** The same, in a form that no index serves. */
  unindexed: string;
}

function stored(column: Column<"Scenario">, check: SortKey["check"], disguise = ""): SortKey {
  return { check, value: `s."${column}"`, unindexed: `s."${column}"${disguise}` };
}

const text = (column: Column<"Scenario">): SortKey => stored(column, isKey, " || ''");
const number = (column: Column<"Scenario">): SortKey => stored(column, Number.isFinite, " + 0");
const worked = (value: string): SortKey => ({ check: Number.isFinite, value, unindexed: value });

const ID = stored("id", isKey);
/** Its index follows the table, so it may always be used. */
const CHANGE = stored("changeNumber", isCounter);

function bothWays<Name extends string>(
  name: Name,
  key: SortKey,
): Record<`${Name}_${"ASC" | "DESC"}`, SortKey[]> {
  return { [`${name}_ASC`]: [key, ID], [`${name}_DESC`]: [key, ID] } as Record<
    `${Name}_${"ASC" | "DESC"}`,
    SortKey[]
  >;
}

/** Each order is total, since those that can tie end with the id. These have an index, so any page is one seek. */
const INDEXED = {
  UPDATED_DESC: [CHANGE],
  UPDATED_ASC: [CHANGE],
  NAME_ASC: [text("nameKey")],
  TOTAL_COST_DESC: [number("totalCost"), ID],
  ...bothWays("NATURAL_NAME", text("sortName")),
  ...bothWays("ANNUAL_COST", number("annualCost")),
  ...bothWays("ANNUAL_SAVING", number("annualSaving")),
  ...bothWays("LOT_SIZE", number("lotSize")),
  ...bothWays("FILL_RATE", number("fillRate")),
  ...bothWays("EXPECTED_ANNUAL_COST", number("expectedAnnualCost")),
};

/** The others read the whole team, as a search does. An index for each would slow every import. */
const ORDERS = {
  ...INDEXED,
  ...bothWays("EXPECTED_ANNUAL_SAVING", number("expectedAnnualSaving")),
  ...bothWays("EXPECTED_FILL_RATE", number("expectedFillRate")),
  ...bothWays("STOCK_VALUE", worked('COALESCE(s."stockValue", 0.0)')),
  ...bothWays("PLAN_CHANGE", worked(`COALESCE(${PLAN_CHANGE} + 0.0, -1.0)`)),
};

export const isIndexed = (order: string): boolean => Object.hasOwn(INDEXED, order);

export type ScenarioOrder = keyof typeof ORDERS;
export const SCENARIO_ORDERS = Object.keys(ORDERS) as ScenarioOrder[];

const directionOf = (order: ScenarioOrder): string => (order.endsWith("_ASC") ? "ASC" : "DESC");

/**
 * The FROM, WHERE and ORDER BY of a list. Following an order's index jumps about the table, which is several times
 * slower than reading it through and sorting the matches. So a view that may read every row sorts by expressions.
 */
export function listClauses(db: Database, view: View, orderBy: ScenarioOrder, after?: string | null): Sql {
  const [columns, direction] = [ORDERS[orderBy], directionOf(orderBy)];
  const keys = columns.map((key) => (readsEveryRow(view) ? key.unindexed : key.value));
  const checks = columns.map(({ check }) => check);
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
  const page = sql`SELECT ${s.id}, ${raw((columns[0] ?? ID).value)} AS "sortValue" ${listClauses(db, view, orderBy, after)} LIMIT ${first + 1}`;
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
