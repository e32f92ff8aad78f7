import type { Column, ColumnTypes, Table } from "./columns.ts";
import {
  join,
  raw,
  sql,
  type Cell,
  type Client,
  type Staging,
  type ColumnType,
  type Sql,
} from "./database.ts";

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
 * One INSERT for all that `rows` selects, which it calls `given`. `computed` adds columns, each with its expression.
 * An ON CONFLICT clause may follow.
 */
export function insertRows<Name extends Table>(
  table: Name,
  columns: ColumnTypes<Name>,
  rows: Sql,
  computed: Partial<Record<Column<Name>, Sql>> = {},
): Sql {
  const names = [...Object.keys(columns), ...Object.keys(computed)];
  const values = names.map((name) => computed[name as Column<Name>] ?? raw(`"${name}"`));
  const target = raw(`"${table}" (${names.map((name) => `"${name}"`).join(", ")})`);
  // Without a WHERE, SQLite would read the ON of ON CONFLICT as a join.
  return sql`INSERT INTO ${target} SELECT ${join(values)} FROM (${rows}) given WHERE true`;
}

/** Both databases take these names. */
export const SQL_TYPES: Record<ColumnType, string> = {
  text: "text",
  integer: "integer",
  real: "double precision",
  boolean: "boolean",
  timestamp: "timestamp",
};

/** Makes a write's temporary tables, and fills them. `lifetime` is the provider's clause for when they go. */
export async function runStaging(
  transaction: Client,
  { tables, fill }: Staging,
  lifetime = "",
): Promise<void> {
  for (const [table, columns] of Object.entries(tables)) {
    const definitions = Object.entries(columns).map(([name, type]) => `"${name}" ${SQL_TYPES[type]}`);
    await transaction.$executeRaw(
      raw(`CREATE TEMPORARY TABLE "${table}" (${definitions.join(", ")}) ${lifetime}`),
    );
  }
  await fill(transaction);
}

/** `source` is what follows FROM. */
export async function countRows(client: Client, source: Sql): Promise<number> {
  const [{ count }] = await client.$queryRaw<[{ count: bigint }]>(
    sql`SELECT COUNT(*) AS "count" FROM ${source}`,
  );
  return Number(count);
}
