import { raw, sql, type Cell, type ColumnType, type Database, type Sql } from "./database.ts";

/** Rows as a JSON array of arrays, in the order of `names`. */
export function rowsAsJson<Name extends string>(names: Name[], rows: Record<Name, Cell>[]): string {
  // Prisma's SQLite adapter writes instants with "+00:00", and they are compared as text.
  const encode = (cell: Cell): Cell =>
    cell instanceof Date ? cell.toISOString().replace("Z", "+00:00") : cell;
  return JSON.stringify(rows.map((row) => names.map((name) => encode(row[name]))));
}

/** One INSERT for any number of rows. An ON CONFLICT clause may follow it. */
export function insertRows<Name extends string>(
  db: Database,
  table: string,
  columns: Record<Name, ColumnType>,
  rows: Record<NoInfer<Name>, Cell>[],
): Sql {
  const names = Object.keys(columns).map((name) => `"${name}"`);
  // Without a WHERE, SQLite would read the ON of ON CONFLICT as a join.
  return sql`INSERT INTO ${raw(`"${table}" (${names.join(", ")})`)} ${db.selectValues(columns, rows)} WHERE true`;
}
