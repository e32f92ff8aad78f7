import type { Database, DatabaseEvents } from "./database.ts";
import type { Location } from "./location.ts";

/** Opens and migrates a database. Only its own provider's code is loaded. */
export async function openDatabase(location: Location, events: DatabaseEvents = {}): Promise<Database> {
  return location.provider === "sqlite"
    ? (await import("./sqlite/open.ts")).openSqlite(location.file, events)
    : (await import("./postgres/open.ts")).openPostgres(location.url, events);
}
