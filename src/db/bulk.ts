import { join, raw, sql, type Cell, type ColumnType, type Database, type Sql } from "./database.ts";

/** Rows as a JSON array of arrays, in the order of `columns`. */
export function rowsAsJson<Name extends string>(
  columns: Record<Name, ColumnType>,
  rows: Record<NoInfer<Name>, Cell>[],
): string {
  const names = Object.keys(columns) as Name[];
  // Prisma's SQLite adapter writes instants with "+00:00", and they are compared as text.
  const encode = (cell: Cell): Cell =>
    cell instanceof Date ? cell.toISOString().replace("Z", "+00:00") : cell;
  return JSON.stringify(rows.map((row) => names.map((name) => encode(row[name]))));
}

/**
 * One INSERT for any number of rows, which `rowsAsJson` has written. `computed` replaces a column's value with an
 * expression. An ON CONFLICT clause may follow.
 */
export function insertRows<Name extends string>(
  db: Database,
  table: string,
  columns: Record<Name, ColumnType>,
  json: string,
  computed: Partial<Record<NoInfer<Name>, Sql>> = {},
): Sql {
  const names = Object.keys(columns) as Name[];
  const values = names.map((name) => computed[name] ?? raw(`"${name}"`));
  const target = raw(`"${table}" (${names.map((name) => `"${name}"`).join(", ")})`);
  // Without a WHERE, SQLite would read the ON of ON CONFLICT as a join.
  return sql`INSERT INTO ${target} SELECT ${join(values)} FROM (${db.selectJson(columns, json)}) given WHERE true`;
}
