import { dirname } from "node:path";
import { rowsAsJson } from "./bulk.ts";
import type { Address, Database, DatabaseOptions } from "./database.ts";
import type { Location } from "./location.ts";
import { outageOf } from "./outage.ts";

/** Opens and migrates a database. Only its own provider's code is loaded. */
export async function openDatabase(location: Location, options: DatabaseOptions = {}): Promise<Database> {
  if (location.provider === "postgresql") {
    const { migratePostgres } = await import("./postgres/migrate.ts");
    return connectDatabase(await migratePostgres(location.url, options), options);
  }
  // SQLite reads this as it loads. Its temporary files then need no writable folder but the database's own.
  process.env.SQLITE_TMPDIR ??= dirname(location.file);
  await (await import("./sqlite/migrate.ts")).migrateSqlite(location.file, options);
  return connectDatabase(location, options);
}

/** Connects to a database that is up to date. */
export async function connectDatabase(address: Address, options: DatabaseOptions): Promise<Database> {
  const listeners = new Set<(scope: string | null) => void>();
  const notify = (scope: string | null): void => listeners.forEach((listener) => listener(scope));
  // On PostgreSQL, LISTEN hears every thread's commits.
  const announce = address.provider === "sqlite" ? notify : () => undefined;
  const provider =
    address.provider === "sqlite"
      ? (await import("./sqlite/open.ts")).connectSqlite(address.file, options)
      : await (await import("./postgres/open.ts")).connectPostgres(address, options, notify);
  return {
    ...provider,
    address,
    selectValues: (columns, rows) => provider.selectJson(columns, rowsAsJson(columns, rows)),
    announce,
    onCommit(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },

    async write(scope, work, staging) {
      options.onWriteQueued?.();
      try {
        const result = await provider.write(scope, work, staging);
        announce(scope);
        options.onWriteEnded?.(scope, "COMMITTED");
        return result;
      } catch (error) {
        options.onWriteEnded?.(scope, outageOf(error) ?? "ROLLED_BACK");
        throw error;
      }
    },
  };
}
