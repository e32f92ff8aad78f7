import pg from "pg";
import { packagePath } from "../../common/package.ts";
import type { DatabaseEvents, PostgresAddress } from "../database.ts";
import { migrate, SELECT_APPLIED, type AppliedMigration, type MigrationTarget } from "../migrations.ts";
import { withConnection } from "./connection.ts";
import { ensureSchema, listTables } from "./schema.ts";

export function migratePostgres(
  url: string,
  events: DatabaseEvents,
  folder = packagePath("prisma/postgresql/migrations"),
): Promise<PostgresAddress> {
  return withConnection(url, events, async (connection, address) => {
    await migrate(asTarget(connection, address.schema, events), folder);
    return address;
  });
}

function asTarget(connection: pg.Client, ownSchema: string, events: DatabaseEvents): MigrationTarget {
  async function run(statements: string): Promise<void> {
    await connection.query(statements);
  }
  return {
    timestampType: "TIMESTAMPTZ",
    run,
    async beginExclusively() {
      await run("BEGIN; SELECT pg_advisory_xact_lock(hashtextextended('migrations', 0))");
      await ensureSchema(connection, ownSchema);
    },
    async applied() {
      if (!(await listTables(connection, ownSchema)).includes("_prisma_migrations")) return [];
      return (await connection.query<AppliedMigration>(SELECT_APPLIED)).rows;
    },
    // A replica may have no disk to keep a file on, so the copy stays in the database.
    async backUp(migration) {
      const schema = pg.escapeIdentifier(
        `${ownSchema === "public" ? "" : `${ownSchema}_`}before_${migration}`,
      );
      const names = (await listTables(connection, ownSchema)).map(pg.escapeIdentifier);
      await run(`LOCK TABLE ${names.join(", ")} IN SHARE MODE; CREATE SCHEMA ${schema}`);
      for (const name of names) await run(`CREATE TABLE ${schema}.${name} AS TABLE ${name}`);
      events.onNotice?.(`Copied every table to the schema ${schema} before migrating.`);
    },
  };
}
