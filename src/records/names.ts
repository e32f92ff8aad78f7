import { Rejection } from "../common/errors.ts";
import { foldCase, foldCaseAndAccents } from "../common/text.ts";
import { raw, sql, type Client, type Database } from "../db/database.ts";
import type { Kind, Named } from "./types.ts";

/** Keeps the longest key within the size of a PostgreSQL index entry. */
export const SORTED_CHARACTERS = 100;

/** Equal for names that differ only in letter case. Its byte order puts "Écrou" among the Es. It is stored. */
export function nameKey(name: string): string {
  const order = foldCaseAndAccents(name).slice(0, SORTED_CHARACTERS).toWellFormed();
  return `${order}\u0001${foldCase(name)}`;
}

export function foldedNameIn(key: string): string {
  return key.slice(key.indexOf("\u0001") + 1);
}

/** For each of these names that a record of the team has, why no other may take it. By the name's key. */
export async function takenNames<Content extends Named>(
  { table, noun }: Kind<Content>,
  { db, client, teamId }: { db: Database; client: Client; teamId: string },
  names: string[],
): Promise<Map<string, string>> {
  if (names.length === 0) return new Map();
  const spellings = new Map(names.map((name) => [nameKey(name), name]));
  const wanted = db.selectValues(
    { teamId: "text", key: "text" },
    [...spellings.keys()].map((key) => ({ teamId, key })),
  );
  const holders = await client.$queryRaw<{ nameKey: string; archivedAt: Date | null }[]>(sql`
    SELECT "nameKey", "archivedAt" FROM ${raw(`"${table}"`)} WHERE ("teamId", "nameKey") IN (${wanted})`);
  return new Map(
    holders.map(({ nameKey: key, archivedAt }) => {
      const [other, fix] = archivedAt ? ["An archived", "unarchive and rename"] : ["Another", "rename"];
      return [
        key,
        `${other} ${noun} in this team has the name "${spellings.get(key) ?? ""}". Choose another name, or ${fix} that one.`,
      ];
    }),
  );
}

export function nameTaken(field: string[], message: string): Rejection {
  return new Rejection({ code: "NAME_TAKEN", field, message });
}
