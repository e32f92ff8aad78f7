import type { Database } from "../db/database.ts";
import { requireExisting, type Location } from "../db/location.ts";
import { openDatabase } from "../db/open.ts";
import { readSettings } from "../server/settings.ts";

/** The database that the server would use, which must exist. */
export function serverDatabase(): Location {
  return requireExisting(readSettings(process.env).database);
}

export async function withDatabase<T>(
  work: (db: Database) => Promise<T>,
  location = serverDatabase(),
): Promise<T> {
  const db = await openDatabase(location, { onNotice: console.error });
  try {
    return await work(db);
  } finally {
    await db.close();
  }
}
