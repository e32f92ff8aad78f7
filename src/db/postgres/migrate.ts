import pg from "pg";
import { packagePath } from "../../common/package.ts";
import type { DatabaseEvents } from "../database.ts";
import { migrate, SELECT_APPLIED, type AppliedMigration, type MigrationTarget } from "../migrations.ts";
import { listTables, withConnection } from "./connection.ts";

export function migratePostgres(
  url: string,
  events: DatabaseEvents,
  folder = packagePath("prisma/postgresql/migrations"),
): Promise<void> {
  return withConnection(url, (connection) => migrate(asTarget(connection, events), folder));
}

function asTarget(connection: pg.Client, events: DatabaseEvents): MigrationTarget {
  async function run(statements: string): Promise<void> {
    await connection.query(statements);
  }
  return {
    timestampType: "TIMESTAMPTZ",
    run,
    beginExclusively: () => run("BEGIN; SELECT pg_advisory_xact_lock(hashtextextended('migrations', 0))"),
    async applied() {
      if (!(await listTables(connection)).includes("_prisma_migrations")) return [];
      return (await connection.query<AppliedMigration>(SELECT_APPLIED)).rows;
    },
    // A replica may have no disk to keep a file on, so the copy stays in the database.
    async backUp(migration) {
      const schema = pg.escapeIdentifier(`before_${migration}`);
      const names = (await listTables(connection)).map(pg.escapeIdentifier);
      await run(`LOCK TABLE ${names.join(", ")} IN SHARE MODE; CREATE SCHEMA ${schema}`);
      for (const name of names) await run(`CREATE TABLE ${schema}.${name} AS TABLE public.${name}`);
      events.onNotice?.(`Copied every table to the schema ${schema} before migrating.`);
    },
  };
}
