import pg from "pg";
import { OperatorError } from "../../common/errors.ts";
import type { DatabaseEvents } from "../database.ts";
import { schemaIn } from "./url.ts";

/** The schema for our tables: the URL's, or else the one in which psql would make a table. */
export async function chooseSchema(
  connection: pg.Client,
  url: string,
  { onNotice }: DatabaseEvents,
): Promise<string> {
  const { rows } = await connection.query<{ name: string | null }>("SELECT current_schema() AS name");
  const named = schemaIn(url);
  const wanted = named ?? rows[0]?.name;
  const libraries = await schemasWithLibrary(connection);
  // Release 1.0.0 kept its tables in public, whatever the URL said.
  if (libraries.includes("public") && !libraries.some((schema) => schema === wanted)) {
    if (named !== undefined) {
      onNotice?.(
        `DATABASE_URL names the schema ${named}, but Backlot's tables are in public, so those are used. Remove ?schema= from it.`,
      );
    }
    return "public";
  }
  if (wanted == null) {
    throw new OperatorError(
      "No schema on the PostgreSQL search_path exists. Create one, or add ?schema=NAME to the address to have it made.",
    );
  }
  if (libraries.length > 0 && !libraries.includes(wanted)) {
    onNotice?.(
      `A new, empty library is being made in the schema ${wanted}. To open the one in ${libraries.join(" or ")}, name it with ?schema= in DATABASE_URL.`,
    );
  }
  return wanted;
}

/** The copies that are taken before migrations have no indexes, so they are not among them. */
async function schemasWithLibrary(connection: pg.Client): Promise<string[]> {
  const { rows } = await connection.query<{ schemaname: string }>(
    `SELECT schemaname FROM pg_tables WHERE hasindexes AND tablename IN ('_prisma_migrations', 'Scenario', 'Revision')
     GROUP BY schemaname HAVING count(*) = 3 ORDER BY schemaname`,
  );
  return rows.map((row) => row.schemaname);
}

export async function listTables(connection: pg.Client, schema: string): Promise<string[]> {
  const { rows } = await connection.query<{ tablename: string }>(
    "SELECT tablename FROM pg_tables WHERE schemaname = $1",
    [schema],
  );
  return rows.map((row) => row.tablename);
}

/** Creating a schema takes a right that using one does not, even with IF NOT EXISTS. */
export async function ensureSchema(connection: pg.Client, schema: string): Promise<void> {
  const { rowCount } = await connection.query("SELECT 1 FROM pg_namespace WHERE nspname = $1", [schema]);
  if (rowCount === 0) await connection.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
}

export function useSchema(schema: string): string {
  return `SET search_path = ${pg.escapeIdentifier(schema)}`;
}
