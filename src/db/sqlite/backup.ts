import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "better-sqlite3";
import { messageOf, OperatorError } from "../../common/errors.ts";

/**
 * Copies a database as it stands at one moment, while others go on writing. SQLite's own backup API would
 * start again after each of their writes; VACUUM INTO reads one snapshot.
 */
export function backUpSqlite(databaseFile: string, backupFile: string): void {
  if (existsSync(backupFile)) throw new OperatorError(`${backupFile} already exists. Choose another name.`);
  // The final name appears only on a whole copy.
  const partial = `${backupFile}.${process.pid}.partial`;
  let source: Sqlite.Database | undefined;
  try {
    source = new Sqlite(databaseFile, { readonly: true });
    mkdirSync(dirname(backupFile), { recursive: true });
    const descriptor = openSync(partial, "w", 0o600);
    try {
      source.prepare("VACUUM INTO ?").run(partial);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(partial, backupFile);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new OperatorError(`Cannot back up ${databaseFile} to ${backupFile}: ${messageOf(error)}.`);
  } finally {
    source?.close();
  }
}
