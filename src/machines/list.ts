import { authorize, type Caller } from "../accounts/access.ts";
import { sql, type Database } from "../db/database.ts";
import {
  checkPageSize,
  decodeCursor,
  encodeCursor,
  isKey,
  type Page,
  type PageRequest,
  sliceOf,
} from "../records/paging.ts";
import { selectMachines } from "./rows.ts";
import type { Machine } from "./types.ts";

/** A page of the team's machines, by name. */
export async function listMachines(
  db: Database,
  caller: Caller | null,
  teamId: string,
  { archived, ...request }: PageRequest & { archived: boolean },
): Promise<Page<Machine>> {
  authorize(caller, "read", teamId);
  checkPageSize(request.first);
  const [afterKey] = request.after == null ? [""] : decodeCursor("MACHINES", request.after, [isKey]);
  const matching = sql`WHERE s."teamId" = ${teamId} AND ${archived ? sql`s."archived"` : sql`NOT s."archived"`}`;
  const found = await selectMachines(
    db.reader,
    sql`${matching} AND s."nameKey" > ${afterKey} ORDER BY s."nameKey" LIMIT ${request.first + 1}`,
  );
  return {
    ...sliceOf(found, request, ({ nameKey }) => encodeCursor("MACHINES", [nameKey])),
    async count() {
      const [{ count }] = await db.reader.$queryRaw<[{ count: bigint }]>(
        sql`SELECT COUNT(*) AS "count" FROM "Machine" s ${matching}`,
      );
      return Number(count);
    },
  };
}
