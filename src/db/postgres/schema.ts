import pg from "pg";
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
  const wanted = named ?? rows[0]?.name ?? "public";
  // Release 1.0.0 kept its tables in public, whatever the URL said.
  const keepsToPublic =
    !(await holdsLibrary(connection, wanted)) && (await holdsLibrary(connection, "public"));
  if (keepsToPublic && named !== undefined) {
    onNotice?.(
      `DATABASE_URL names the schema ${named}, but Backlot's tables are in public, so those are used. Remove ?schema= from it.`,
    );
  }
  return keepsToPublic ? "public" : wanted;
}

async function holdsLibrary(connection: pg.Client, schema: string): Promise<boolean> {
  const tables = await listTables(connection, schema);
  return ["_prisma_migrations", "Scenario", "Revision"].every((table) => tables.includes(table));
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
