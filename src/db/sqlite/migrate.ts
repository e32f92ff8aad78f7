import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "better-sqlite3";
import { messageOf, OperatorError } from "../../common/errors.ts";
import { packagePath } from "../../common/package.ts";
import { LOCK_WAIT_MS, type DatabaseEvents } from "../database.ts";
import { migrate, SELECT_APPLIED, type AppliedMigration, type MigrationTarget } from "../migrations.ts";
import { backUpSqlite } from "./backup.ts";
import { requireDriver } from "./driver.ts";

/** Creates the file if need be, and brings it up to date. */
export async function migrateSqlite(
  file: string,
  events: DatabaseEvents,
  folder = packagePath("prisma/migrations"),
): Promise<void> {
  requireDriver();
  ensureWritable(file);
  let connection: Sqlite.Database | undefined;
  try {
    connection = new Sqlite(file, { timeout: LOCK_WAIT_MS });
    connection.pragma("synchronous = FULL");
    await migrate(asTarget(connection, events), folder);
    connection.pragma("journal_mode = WAL");
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`Cannot open the database ${file}: ${messageOf(error)}. Check DATABASE_URL.`);
  } finally {
    connection?.close();
  }
}

function ensureWritable(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    // It will hold password hashes, so only its owner may read it.
    if (!existsSync(file)) writeFileSync(file, "", { flag: "a", mode: 0o600 });
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK);
  } catch (error) {
    throw new OperatorError(
      `Cannot write the database ${file} (${messageOf(error)}). Make its folder writable, or set DATABASE_URL to another place.`,
    );
  }
}

function asTarget(connection: Sqlite.Database, events: DatabaseEvents): MigrationTarget {
  return {
    timestampType: "DATETIME",
    beginExclusively: () => void connection.exec("BEGIN IMMEDIATE"),
    run: (statements) => void connection.exec(statements),
    applied() {
      const table = connection.prepare("SELECT 1 FROM sqlite_schema WHERE name = '_prisma_migrations'").get();
      return table ? connection.prepare<[], AppliedMigration>(SELECT_APPLIED).all() : [];
    },
    backUp(migration) {
      const backupFile = `${connection.name}.before-${migration}.${Date.now()}.bak`;
      backUpSqlite(connection.name, backupFile);
      events.onNotice?.(`Backed up the database to ${backupFile} before migrating it.`);
    },
  };
}
