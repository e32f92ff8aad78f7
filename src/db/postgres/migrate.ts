import pg from "pg";
import { codeOf, messageOf, OperatorError } from "../../common/errors.ts";
import { packagePath } from "../../common/package.ts";
import type { DatabaseEvents } from "../database.ts";
import { migrate, SELECT_APPLIED, type AppliedMigration, type MigrationTarget } from "../migrations.ts";

export async function migratePostgres(
  config: pg.ClientConfig,
  events: DatabaseEvents,
  folder = packagePath("prisma/postgresql/migrations"),
): Promise<void> {
  let connection: pg.Client | undefined;
  try {
    connection = new pg.Client(config);
    // A lost connection also fails the query under way, which reports it.
    connection.on("error", () => undefined);
    await connection.connect();
    await migrate(asTarget(connection, events), folder);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const reason = messageOf(error) || codeOf(error);
    throw new OperatorError(
      `Cannot open the PostgreSQL database: ${String(reason)}. Check its address and that it is up.`,
    );
  } finally {
    await connection?.end();
  }
}

function asTarget(connection: pg.Client, events: DatabaseEvents): MigrationTarget {
  const run = async (statements: string): Promise<void> => {
    await connection.query(statements);
  };
  const tables = async (): Promise<string[]> => {
    const { rows } = await connection.query<{ tablename: string }>(
      "SELECT tablename FROM pg_tables WHERE schemaname = 'public'",
    );
    return rows.map((row) => row.tablename);
  };
  return {
    timestampType: "TIMESTAMPTZ",
    run,
    beginExclusively: () => run("BEGIN; SELECT pg_advisory_xact_lock(hashtextextended('migrations', 0))"),
    async applied() {
      if (!(await tables()).includes("_prisma_migrations")) return [];
      return (await connection.query<AppliedMigration>(SELECT_APPLIED)).rows;
    },
    // A replica may have no disk to keep a file on, so the copy stays in the database.
    async backUp(migration) {
      const schema = pg.escapeIdentifier(`before_${migration}`);
      const names = (await tables()).map(pg.escapeIdentifier);
      await run(`LOCK TABLE ${names.join(", ")} IN SHARE MODE; CREATE SCHEMA ${schema}`);
      for (const name of names) await run(`CREATE TABLE ${schema}.${name} AS TABLE public.${name}`);
      events.onNotice?.(`Copied every table to the schema ${schema} before migrating.`);
    },
  };
}
