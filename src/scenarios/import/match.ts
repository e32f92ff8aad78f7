import { sql, type Client, type Database } from "../../db/database.ts";
import type { Position, StockNews } from "../../orders/position.ts";
import { nameKey } from "../../records/names.ts";
import { s, selectRecords, selectRevisions } from "../../records/rows.ts";
import { UNMADE } from "../../records/types.ts";
import type { Demand, Sales } from "../../sales/types.ts";
import type { Edit } from "../content.ts";
import { SCENARIOS } from "../kind.ts";
import { positionsOf } from "../orders/stock.ts";
import { salesOf } from "../sales.ts";
import type { Content, Scenario } from "../types.ts";
import { lastImported } from "./kept-sales.ts";

/** A row of a file, as an edit: a column that the file lacks keeps its stored value. Names are distinct. */
export interface ImportItem extends Edit {
  table?: number;
  line: number;
  /** They join the tags that it has. */
  addedTags?: string[];
  /** What it gets only where it has no stored value. */
  fallbacks?: Pick<Edit, "description" | "tags" | "supplier" | "parameters">;
  /** Its demand is for a year, whatever its stored period is. */
  demandIsYearly?: boolean;
  /** It can only update a scenario, and is passed over if there is none. */
  onlyIfSaved?: boolean;
  name: string;
  /** The version that the row was exported at. */
  version?: number;
  /** The scenario that it was exported from. */
  scenarioId?: string;
  /** The name in the file, where the scenario has been renamed since and `name` is its new one. */
  exportedName?: string;
  stock?: StockNews;
}

export interface Match {
  item: ImportItem;
  current: Scenario | undefined;
  /** What the row held when it was exported, if the scenario has been saved since. */
  outdated: Content | undefined;
  sales: Sales | null;
  position: Position | null;
  /** The demand that the last import gave it. */
  imported: Demand;
}

export async function matchItems(
  db: Database,
  client: Client,
  teamId: string,
  items: ImportItem[],
  withSales: boolean,
): Promise<Match[]> {
  const scenarios = await findByName(
    db,
    client,
    teamId,
    items.map(({ name }) => name),
  );
  const keys = items.flatMap(({ version = Infinity }, index) => {
    const current = scenarios[index];
    return current && version < current.version ? { id: current.id, version } : [];
  });
  const revisions = await selectRevisions(SCENARIOS, { db, client }, keys);
  const outdated = new Map(revisions.map((revision) => [revision?.id, revision]));
  // A scenario whose making was undone is made anew, so that a mended file can follow a wrong one.
  const made = scenarios.map((scenario) => (withSales && scenario?.origin !== UNMADE ? scenario : undefined));
  const positions = await positionsOf(
    { db, client },
    scenarios.map((scenario, index) => (items[index]?.stock ? scenario : undefined)),
  );
  const kept = await salesOf({ db, client }, made);
  const earlier = await lastImported(
    { db, client },
    made.filter((scenario) => scenario !== undefined),
  );
  return items.map((item, index) => {
    const [current, sales = null] = [scenarios[index], kept[index]];
    const imported = sales?.gave ?? earlier.get(current?.id ?? "") ?? {};
    return {
      item,
      current,
      outdated: current && outdated.get(current.id),
      sales,
      imported,
      position: positions[index] ?? null,
    };
  });
}

/** Each name's scenario, if it has one. */
export async function findByName(
  db: Database,
  client: Client,
  teamId: string,
  names: string[],
): Promise<(Scenario | undefined)[]> {
  // What cannot be stored is rejected later, and must not reach the database even as a key.
  const keys = names.map((name) => ({
    teamId,
    key: nameKey(name.trim()).replaceAll("\0", "").toWellFormed(),
  }));
  // The team is in each key. As a constant that PostgreSQL has no statistics for, it would have the whole team read.
  const wanted = db.selectValues({ teamId: "text", key: "text" }, keys);
  const found = await selectRecords(SCENARIOS, client, sql`WHERE (${s.teamId}, ${s.nameKey}) IN (${wanted})`);
  const byKey = new Map(found.map((scenario) => [scenario.nameKey, scenario]));
  return keys.map(({ key }) => byKey.get(key));
}
