import { foldCase, foldCaseAndAccents } from "../common/text.ts";
import type { Client } from "../db/database.ts";
import { standingsOf } from "./rows.ts";
import type { AnyKind } from "./types.ts";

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
export async function takenNames(
  kind: AnyKind,
  { client, teamId }: { client: Client; teamId: string },
  names: string[],
): Promise<Map<string, string>> {
  if (names.length === 0) return new Map();
  const spellings = new Map(names.map((name) => [nameKey(name), name]));
  const holders = await standingsOf(kind, client).findMany({
    where: { teamId, nameKey: { in: [...spellings.keys()] } },
    select: { nameKey: true, archivedAt: true },
  });
  return new Map(
    holders.map(({ nameKey: key, archivedAt }) => {
      const [other, fix] = archivedAt ? ["An archived", "unarchive and rename"] : ["Another", "rename"];
      return [
        key,
        `${other} ${kind.noun} in this team has the name "${spellings.get(key) ?? ""}". Choose another name, or ${fix} that one.`,
      ];
    }),
  );
}
