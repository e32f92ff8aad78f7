import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { OperatorError } from "../common/errors.ts";

/** What applying migrations needs of a connection. */
export interface MigrationTarget {
  timestampType: string;
  /** Begins a transaction that no other migrating process can be in. */
  beginExclusively(): Promise<void> | void;
  run(statements: string): Promise<void> | void;
  /** The rows of `_prisma_migrations`, or none where that table is missing. */
  applied(): Promise<AppliedMigration[]> | AppliedMigration[];
  backUp(beforeMigration: string): Promise<void> | void;
}

export interface AppliedMigration {
  migration_name: string;
}

export const SELECT_APPLIED = `SELECT migration_name FROM _prisma_migrations
  WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`;

/**
 * Applies the SQL in `folder` that the database lacks, each file in a transaction, and records it as
 * `prisma migrate deploy` would. That command needs an engine download, which fails behind a firewall.
 */
export async function migrate(target: MigrationTarget, folder: string): Promise<void> {
  const known = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
  const pending = async (): Promise<string[]> => missingFrom(await target.applied(), known);

  const toApply = await pending();
  let needsBackup = toApply.length < known.length;
  for (const name of toApply) {
    await target.beginExclusively();
    try {
      // Another process may have applied it while we waited for the lock.
      if ((await pending()).includes(name)) {
        if (needsBackup) await target.backUp(name);
        const statements = readFileSync(join(folder, name, "migration.sql"), "utf8");
        await target.run(statements);
        await target.run(record(name, statements, target.timestampType));
      }
      needsBackup = false;
      await target.run("COMMIT");
    } catch (error) {
      // The caller closes the connection, which rolls the transaction back.
      throw new Error(`migration ${name} failed and changed nothing (${String(error)})`, { cause: error });
    }
  }
}

function missingFrom(applied: AppliedMigration[], known: string[]): string[] {
  const names = applied.map((row) => row.migration_name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new OperatorError(
      `The database comes from a newer version of Backlot (it has migration ${unknown}). Upgrade Backlot, or restore a backup.`,
    );
  }
  return known.filter((name) => !names.includes(name));
}

function record(name: string, statements: string, timestamp: string): string {
  const checksum = createHash("sha256").update(statements).digest("hex");
  return `
    CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id VARCHAR(36) PRIMARY KEY NOT NULL,
      checksum VARCHAR(64) NOT NULL,
      finished_at ${timestamp},
      migration_name VARCHAR(255) NOT NULL,
      logs TEXT,
      rolled_back_at ${timestamp},
      started_at ${timestamp} NOT NULL DEFAULT CURRENT_TIMESTAMP,
      applied_steps_count INTEGER NOT NULL DEFAULT 0
    );
    INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, applied_steps_count)
    VALUES ('${randomUUID()}', '${checksum}', CURRENT_TIMESTAMP, '${name}', 1)`;
}
