// What the sales that a library keeps say of a new file of them.
import { setImmediate as nextTurn } from "node:timers/promises";
import { aliasOf } from "../../db/columns.ts";
import { sql, type Client, type Database } from "../../db/database.ts";
import { dayOf, endOf, indexAt, periodOf, type Series, startOf, STEPS } from "../../engine/input/index.ts";
import { inBatches } from "../../records/bulk.ts";
import { nameKey } from "../../records/names.ts";
import { requireRevisions } from "../../records/rows.ts";
import { BATCH_SIZE } from "../../records/staging.ts";
import type { Facts } from "../../records/types.ts";
import { periodsOf } from "../../sales/merge.ts";
import { someItems } from "../../sales/remarks.ts";
import type { Demand, History } from "../../sales/types.ts";
import { checkUnfinished } from "../../sales/unfinished.ts";
import { idList, s } from "../filter.ts";
import { SCENARIOS } from "../kind.ts";
import { salesOf } from "../sales.ts";
import type { Scenario } from "../types.ts";

const [r, entry, changeSet] = [
  aliasOf<"Revision">("r"),
  aliasOf<"ChangeEntry">("e"),
  aliasOf<"ChangeSet">("c"),
];

const HAS_SALES = sql`NOT ${s.archived} AND ${s.facts} LIKE '%"sales"%'`;

/** The periods of the sales that the team changed last. */
export async function usualPeriodOf(
  db: Database,
  teamId: string,
): Promise<Pick<History, "period" | "periodCount"> | undefined> {
  const rows = await db.reader.$queryRaw<{ facts: string }[]>(
    sql`SELECT ${s.facts} FROM "Scenario" s WHERE ${s.teamId} = ${teamId} AND ${HAS_SALES} ORDER BY ${s.changeNumber} DESC LIMIT ${BATCH_SIZE}`,
  );
  const step = (await soldBy(db, rows)).find(Boolean)?.step;
  return step && { period: periodOf(step), periodCount: 1 };
}

async function soldBy(db: Database, rows: { facts: string }[]): Promise<(Series | null)[]> {
  const kept = await salesOf(
    { db, client: db.reader },
    rows.map(({ facts }) => ({ facts: JSON.parse(facts) as Facts })),
  );
  return kept.map((sales) => sales?.sold ?? null);
}

/**
 * Completes a history from the library, and says how. A list of sales has no row for an item that sold nothing, but it
 * may also be of one product group. It counts as the whole library's if it names at least as many items with kept sales as
 * it lacks of those that were selling. `coversAllItems` overrules that.
 */
export async function fitToLibrary(
  db: Database,
  teamId: string,
  history: History,
  { forecast = false, coversAllItems }: { forecast?: boolean; coversAllItems?: boolean | null },
): Promise<string[]> {
  const periods = periodsOf(history);
  const { length = 0 } = history.series.values().next().value ?? {};
  if (!periods || length === 0) return [];
  // A fork shares its original's sales under a name that no file has.
  const rows = await db.reader.$queryRaw<
    { name: string; nameKey: string; facts: string; forkedFromId: string | null }[]
  >(sql`
    SELECT ${r.name}, ${s.nameKey}, ${s.facts}, ${s.forkedFromId} FROM "Scenario" s
    JOIN "Revision" r ON ${r.scenarioId} = ${s.id} AND ${r.version} = ${s.version}
    WHERE ${s.teamId} = ${teamId} AND ${HAS_SALES} ORDER BY ${s.nameKey}`);
  const inFile = new Map([...history.series.keys()].map((name) => [nameKey(name.trim()), name]));
  const named = rows.filter((row) => inFile.has(row.nameKey));

  const sample = (await soldBy(db, named.slice(0, BATCH_SIZE))).flatMap((sold, at) =>
    sold ? [[inFile.get(named[at]?.nameKey ?? "") ?? "", sold] as const] : [],
  );
  const notes = checkUnfinished(history, forecast, new Map(sample));
  const isUnknown = (at: number): boolean =>
    history.gaps.includes(at) || [...history.series.values()].every((values) => Number.isNaN(values[at]));
  const zeros = Float64Array.from({ length }, (_, at) => (isUnknown(at) ? NaN : 0));

  const [from, to] = [dayOf(periods.start), startOf(periods, length)];
  const absent: { name: string; firstNew: number }[] = [];
  let sellingCount = 0;
  for (const batch of inBatches(
    rows.filter((row) => !inFile.has(row.nameKey) && row.forkedFromId === null),
  )) {
    for (const [at, sold] of (await soldBy(db, batch)).entries()) {
      if (!sold) continue;
      const lately = sold.values.slice(Math.max(0, indexAt(sold, endOf(sold) - (to - from))));
      if (lately.some(Boolean)) sellingCount++;
      // A zero for a whole month would turn its days into months.
      if (endOf(sold) >= to || STEPS.indexOf(sold.step) < STEPS.indexOf(periods.step)) continue;
      absent.push({
        name: batch[at]?.name ?? "",
        firstNew: indexAt(periods, endOf(sold) - 1) + 1,
      });
    }
    await nextTurn();
  }
  if (absent.length === 0) return notes;

  const items = someItems(absent.map(({ name }) => name));
  const seemsWhole = history.listsEverySale && named.length >= Math.max(1, sellingCount);
  if (!(coversAllItems ?? seemsWhole))
    return [
      ...notes,
      `The sales do not name ${items}, whose kept sales were left as they are. If those sold nothing, set coversAllItems.`,
    ];
  for (const { name, firstNew } of absent)
    history.series.set(name, zeros.slice().fill(NaN, 0, Math.max(0, firstNew)));
  return [
    ...notes,
    `The sales have no row for ${items}, which counts as nothing sold. If the file is of only some items, turn off coversAllItems.`,
  ];
}

/** For scenarios that keep no sales yet, the demand that each had after its last import. */
export async function lastImported(
  reading: { db: Database; client: Client },
  scenarios: Scenario[],
): Promise<Map<string, Demand>> {
  const ids = scenarios.filter(({ origin, facts }) => origin > 1 && !facts.sales).map(({ id }) => id);
  if (ids.length === 0) return new Map();
  const keys = await reading.client.$queryRaw<{ id: string; version: number | bigint }[]>(sql`
    SELECT ${s.id}, MAX(${entry.version}) AS "version" FROM "Scenario" s
    JOIN "ChangeEntry" e ON ${entry.recordId} = ${s.id} AND ${entry.version} <= ${s.origin} AND ${entry.step} = 'SAVE'
    JOIN "ChangeSet" c ON ${changeSet.id} = ${entry.changeSetId} AND ${changeSet.action} = 'IMPORT'
    WHERE ${s.id} IN (${idList(reading.db, ids)}) GROUP BY ${s.id}`);
  const revisions = await requireRevisions(
    SCENARIOS,
    reading,
    keys.map(({ id, version }) => ({ id, version: Number(version) })),
  );
  return new Map(
    revisions.map(({ id, parameters: { demandRate, demandDeviation } }) => [
      id,
      { demandRate, demandDeviation },
    ]),
  );
}
