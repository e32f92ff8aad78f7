import { isId } from "../../common/ids.ts";
import { aliasOf } from "../../db/columns.ts";
import { sql, type Database } from "../../db/database.ts";
import { inBatches } from "../../records/bulk.ts";
import { nameKey } from "../../records/names.ts";
import { idList, s } from "../filter.ts";
import type { ImportItem } from "./match.ts";

const [r, earlier] = [aliasOf<"Revision">("r"), aliasOf<"Revision">("e")];

/**
 * Gives each exported row the name that its scenario has now. A row whose name its scenario never had was copied or
 * retyped to make another item, and is left to match by that name. Returns the old names that were followed.
 */
export async function followRenames(db: Database, teamId: string, items: ImportItem[]): Promise<string[]> {
  const followed: string[] = [];
  let inFile: Set<string> | undefined;
  for (const batch of inBatches(items.filter(({ scenarioId = "" }) => isId(scenarioId)))) {
    const ids = batch.map(({ scenarioId = "" }) => scenarioId);
    const renames = await db.reader.$queryRaw<
      { id: string; teamId: string; old: string; current: string }[]
    >(sql`
      SELECT DISTINCT ${s.id}, ${s.teamId}, ${earlier.name} AS "old", ${r.name} AS "current" FROM "Scenario" s
      JOIN "Revision" r ON ${r.scenarioId} = ${s.id} AND ${r.version} = ${s.version}
      JOIN "Revision" e ON ${earlier.scenarioId} = ${s.id} AND ${earlier.name} <> ${r.name}
      WHERE ${s.id} IN (${idList(db, ids)})`);

    for (const { id, old, current } of renames.filter((rename) => rename.teamId === teamId)) {
      const item = batch.find(
        ({ scenarioId, name }) => scenarioId === id && nameKey(name.trim()) === nameKey(old),
      );
      inFile ??= new Set(items.map(({ name }) => nameKey(name.trim())));
      // Two rows must not come to have one name.
      if (!item || inFile.has(nameKey(current))) continue;
      inFile.add(nameKey(current));
      followed.push(item.name);
      Object.assign(item, { name: current, exportedName: item.name });
    }
  }
  return followed;
}
