// Gives each item of an import, and each scenario of the library, what the files say of its stock.
import { aliasOf } from "../../db/columns.ts";
import { sql, type Database } from "../../db/database.ts";
import { matchStock, type StockFiles } from "../../orders/stock-files.ts";
import { nameKey } from "../../records/names.ts";
import { someItems } from "../../sales/remarks.ts";
import { s } from "../filter.ts";
import type { ImportItem } from "./match.ts";

const r = aliasOf<"Revision">("r");

/** Adds to `items` the scenarios that only the stock concerns, and says what was assumed. */
export async function addStock(
  db: Database,
  teamId: string,
  files: StockFiles,
  items: ImportItem[],
  missingIsZero: boolean,
): Promise<string[]> {
  const saved = await db.reader.$queryRaw<{ name: string; nameKey: string; facts: string }[]>(sql`
    SELECT ${r.name}, ${s.nameKey}, ${s.facts} FROM "Scenario" s
    JOIN "Revision" r ON ${r.scenarioId} = ${s.id} AND ${r.version} = ${s.version}
    WHERE ${s.teamId} = ${teamId} AND NOT ${s.archived} AND NOT ${s.whatIf} ORDER BY ${s.nameKey}`);
  const savedKeys = new Set(saved.map((row) => row.nameKey));
  const inFiles = new Map(items.map((item) => [nameKey(item.name.trim()), item]));
  const others = saved.filter((row) => !inFiles.has(row.nameKey));
  const made = [...inFiles].flatMap(([key, item]) => (item.onlyIfSaved && !savedKeys.has(key) ? [] : item));
  const { news, lacking, strangers, overdue } = matchStock(
    files,
    [...made, ...others].map(({ name }) => name),
    missingIsZero,
  );

  for (const item of made) item.stock = news.get(item.name);
  for (const { name, facts } of others) {
    const stock = news.get(name);
    if (stock && (stock.count ?? stock.orders?.[0] ?? facts.includes('"stock"')))
      items.push({ name, line: 0, onlyIfSaved: true, stock });
  }
  return [
    lacking.length > 0 &&
      (missingIsZero
        ? `The stock has no figure for ${someItems(lacking)}, which counts as nothing on hand.`
        : `The stock has no figure for ${someItems(lacking)}. Each keeps any earlier count, and without one it gets no orders. If they have none on hand, set missingStockIsZero.`),
    strangers.length > 0 &&
      `In the stock or the open orders, but not among the items, so not taken: ${someItems(strangers)}.`,
    overdue.length > 0 &&
      `Open orders for ${someItems(overdue)} are overdue. They are taken to come the day after the stock's date.`,
    files.orders !== null &&
      "The open orders replace those that are kept, and an item that they do not name has none.",
  ].filter((note) => note !== false);
}
