import { authorize, type Caller } from "../accounts/access.ts";
import { isId } from "../common/ids.ts";
import { countRows } from "../db/bulk.ts";
import { aliasOf } from "../db/columns.ts";
import { join, sql, type Database, type Sql } from "../db/database.ts";
import { encodeCursor, isKey, type Page, type PageRequest, sliceOf, startOf } from "../records/paging.ts";
import { s, selectRecords } from "../records/rows.ts";
import { MACHINES } from "./kind.ts";
import type { Machine } from "./types.ts";

/** A page of the team's machines, by name. */
export async function listMachines(
  db: Database,
  caller: Caller | null,
  teamId: string,
  { archived, scenarioId, ...request }: PageRequest & { archived: boolean; scenarioId?: string | null },
): Promise<Page<Machine>> {
  authorize(caller, "read", teamId);
  const afterKey = startOf("MACHINES", request, isKey) ?? "";
  const conditions = [sql`${s.teamId} = ${teamId}`, sql`${s.archived} = ${archived}`];
  if (scenarioId != null) conditions.push(isId(scenarioId) ? holding(scenarioId) : sql`false`);
  const matching = sql`WHERE ${join(conditions, " AND ")}`;
  const found = await selectRecords(
    MACHINES,
    db.reader,
    sql`${matching} AND ${s.nameKey} > ${afterKey} ORDER BY ${s.nameKey} LIMIT ${request.first + 1}`,
  );
  return {
    ...sliceOf(found, request, ({ nameKey }) => encodeCursor("MACHINES", [nameKey])),
    count: () => countRows(db.reader, sql`"Machine" s ${matching}`),
  };
}

/** A team has few machines, so their pins are searched as text. A quote in a name is escaped, and so cannot match. */
function holding(scenarioId: string): Sql {
  const own = aliasOf<"MachineRevision">("own");
  return sql`EXISTS (SELECT 1 FROM "MachineRevision" own WHERE ${own.machineId} = ${s.id} AND ${own.version} = ${s.version}
    AND ${own.pins} LIKE ${`%"scenarioId":"${scenarioId}"%`})`;
}
