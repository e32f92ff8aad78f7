// A team's list of what to order, most urgent first.
import { authorize, type Caller } from "../../accounts/access.ts";
import { aliasOf } from "../../db/columns.ts";
import { empty, join, sql, type Database, type Sql } from "../../db/database.ts";
import { STOCK_STATUSES, type StockStatus } from "../../engine/orders/index.ts";
import { type Line, lineOf } from "../../orders/line.ts";
import { stockOf } from "../../orders/position.ts";
import { type OrderRow, withQuantity } from "../../orders/table.ts";
import { inBatches } from "../../records/bulk.ts";
import {
  checkPageSize,
  decodeCursor,
  encodeCursor,
  isCounter,
  isKey,
  type Page,
  type PageRequest,
  sliceOf,
} from "../../records/paging.ts";
import { requireRevisions, selectIds, selectRecords } from "../../records/rows.ts";
import type { Facts, VersionKey } from "../../records/types.ts";
import { counted, matching, s, shownVersion, tableOf, type View } from "../filter.ts";
import { SCENARIOS } from "../kind.ts";
import { countScenarios } from "../list.ts";
import type { Content, Scenario } from "../types.ts";
import { positionsOf } from "./stock.ts";

const k = aliasOf<"OrderKey">("k");
const ORDER = sql`${k.rank}, ${k.urgency}, ${k.scenarioId}`;

export interface OrderView extends View {
  statuses?: StockStatus[] | null;
  /** Only the lines whose next order is released by this date. */
  dueBy?: string | null;
  /** The scenarios that an approved machine makes. Nothing of theirs is due from a supplier. */
  onMachines: string[];
}

/** `content` is the revision that the view goes by. Its plan is made when it is first asked for. */
export interface OrderLine {
  scenario: Scenario;
  content: Content;
  line: () => Line;
  cursor: string;
  /** Of the approved machine that makes it. */
  machineId?: string | undefined;
}

export type OrderPage = Page<OrderLine> & { view: OrderView };

function boughtIn(db: Database, { onMachines }: OrderView): Sql {
  return onMachines.length > 0 ? sql`AND ${k.scenarioId} NOT IN (${selectIds(db, onMachines)})` : empty;
}

/** The keys come first, so that a page follows their index. */
function fromOrders(db: Database, view: OrderView): Sql {
  const { teamId, revision = "CURRENT", statuses, dueBy } = view;
  const ranks = [...new Set(statuses)].map((status) => STOCK_STATUSES.indexOf(status));
  return sql`FROM "OrderKey" k CROSS JOIN ${tableOf(view)} s
    WHERE ${s.id} = ${k.scenarioId} AND ${k.teamId} = ${teamId} AND ${k.revision} = ${revision} AND ${k.rank} >= 0
    ${ranks.length > 0 ? sql`AND ${k.rank} IN (${join(ranks)})` : empty} ${dueBy ? sql`AND ${k.releaseDate} <= ${dueBy} ${boughtIn(db, view)}` : empty}
    AND ${matching(db, counted(view))}`;
}

type Key = VersionKey & { rank: number | bigint; urgency: string; facts: string };

function keysIn(db: Database, view: OrderView, beyond = empty, limit = empty): Promise<Key[]> {
  return db.reader.$queryRaw<Key[]>(sql`
    SELECT ${s.id}, ${shownVersion(view)} AS "version", ${s.facts}, ${k.rank}, ${k.urgency} ${fromOrders(db, view)} ${beyond} ORDER BY ${ORDER} ${limit}`);
}

/** A key says that its revision and its facts give a line, and neither of those ever changes. */
async function linesFor(db: Database, keys: Key[], contents: Content[]): Promise<(() => Line)[]> {
  const positions = await positionsOf(
    { db, client: db.reader },
    keys.map(({ facts }) => ({ facts: JSON.parse(facts) as Facts })),
  );
  return contents.map(({ parameters }, at) => {
    let line: Line | undefined;
    return () =>
      (line ??= lineOf(parameters, stockOf(positions[at] ?? null, parameters) as Line["stock"]) as Line);
  });
}

export async function listOrders(
  db: Database,
  caller: Caller | null,
  view: OrderView,
  request: PageRequest,
): Promise<OrderPage> {
  const { first, after } = request;
  authorize(caller, "read", view.teamId);
  checkPageSize(first);
  const beyond =
    after == null
      ? empty
      : sql`AND (${ORDER}) > (${join(decodeCursor("ORDERS", after, [isCounter, isKey, isKey]))})`;
  const keys = await keysIn(db, view, beyond, sql`LIMIT ${first + 1}`);
  const found = await selectRecords(
    SCENARIOS,
    db.reader,
    sql`WHERE ${s.id} IN (${selectIds(
      db,
      keys.map(({ id }) => id),
    )})`,
  );
  const scenarios = new Map(found.map((scenario) => [scenario.id, scenario]));
  const others = keys.filter(({ id, version }) => scenarios.get(id)?.version !== version);
  const revisions = new Map(
    (await requireRevisions(SCENARIOS, { db, client: db.reader }, others)).map((one) => [one.id, one]),
  );
  const contents = keys.map(({ id }) => revisions.get(id) ?? (scenarios.get(id) as Scenario));
  const lines = await linesFor(db, keys, contents);
  const nodes = keys.map(({ id, rank, urgency, facts }, at) => ({
    scenario: { ...(scenarios.get(id) as Scenario), facts: JSON.parse(facts) as Facts },
    content: contents[at] as Content,
    line: lines[at] as () => Line,
    cursor: encodeCursor("ORDERS", [Number(rank), urgency, id]),
  }));
  const count = async (): Promise<number> =>
    (await statusCounts(db, view)).reduce((sum, row) => sum + row.count, 0);
  return { ...sliceOf(nodes, request, ({ cursor }) => cursor), count, view };
}

/** The list as it stood at one moment, read as slowly as it is consumed. `quantities` replace the planned ones, by scenario, and 0 leaves one out. Callers check access. */
export async function orderRows(
  db: Database,
  view: OrderView,
  quantities: Map<string, number>,
): Promise<AsyncIterable<OrderRow>> {
  const batches = inBatches(await keysIn(db, view));
  return (async function* () {
    for (const keys of batches) {
      const revisions = await requireRevisions(SCENARIOS, { db, client: db.reader }, keys);
      const lines = await linesFor(db, keys, revisions);
      for (const [at, revision] of revisions.entries())
        if (quantities.get(revision.id) !== 0)
          yield withQuantity(
            { ...revision, scenarioId: revision.id, ...(lines[at] as () => Line)() },
            quantities.get(revision.id),
          );
    }
  })();
}

/** Those that some line has, most urgent first. */
export async function statusCounts(
  db: Database,
  view: OrderView,
): Promise<{ status: StockStatus; count: number }[]> {
  const rows = await db.reader.$queryRaw<{ rank: number | bigint; count: bigint }[]>(
    sql`SELECT ${k.rank}, COUNT(*) AS "count" ${fromOrders(db, view)} GROUP BY ${k.rank} ORDER BY ${k.rank}`,
  );
  return rows.map(({ rank, count }) => ({
    status: STOCK_STATUSES[Number(rank)] as StockStatus,
    count: Number(count),
  }));
}

export const MAX_SUPPLIERS = 500;

export interface SupplierTotal {
  supplier: string | null;
  lineCount: number;
  value: number;
  unpricedCount: number;
}

/** Of the lines that have something to order, the highest value first. */
export async function supplierTotals(db: Database, view: OrderView): Promise<SupplierTotal[]> {
  const rows = await db.reader.$queryRaw<
    { supplier: string | null; lines: bigint; priced: bigint; value: number | null }[]
  >(sql`
    SELECT MIN(${k.supplier}) AS "supplier", COUNT(*) AS "lines", COUNT(${k.value}) AS "priced", COALESCE(SUM(${k.value}), 0.0) AS "value"
    ${fromOrders(db, view)} AND ${k.releaseDate} IS NOT NULL ${boughtIn(db, view)} GROUP BY ${s.supplierKey} ORDER BY 4 DESC, ${s.supplierKey} LIMIT ${MAX_SUPPLIERS}`);
  return rows.map(({ supplier, lines, priced, value }) => ({
    supplier,
    lineCount: Number(lines),
    value: Number(value),
    unpricedCount: Number(lines) - Number(priced),
  }));
}

export type StockDates = Record<"oldest" | "newest", string>;

export async function stockDates(db: Database, view: OrderView): Promise<StockDates | null> {
  const [row] = await db.reader.$queryRaw<{ oldest: string | null; newest: string }[]>(
    sql`SELECT MIN(${k.stockDate}) AS "oldest", MAX(${k.stockDate}) AS "newest" ${fromOrders(db, view)}`,
  );
  return row?.oldest ? { oldest: row.oldest, newest: row.newest } : null;
}

/** The scenarios that match as they are now, and have no line for want of a count. */
export function withoutStock(db: Database, { teamId, filter }: OrderView): Promise<number> {
  return countScenarios(db, counted({ teamId, filter: { ...filter, hasStock: false } }));
}

export async function hasStock(db: Database, teamId: string): Promise<boolean> {
  const where = { teamId, revision: "CURRENT", rank: { gte: 0 }, scenario: { archived: false } };
  return (
    (await db.reader.orderKey.findFirst({ where, select: { rank: true }, orderBy: { rank: "asc" } })) !== null
  );
}
