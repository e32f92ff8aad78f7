import { isDeepStrictEqual } from "node:util";
import { OperatorError } from "../common/errors.ts";
import { countRows, insertRows } from "./bulk.ts";
import { type Table, tableNamed } from "./columns.ts";
import { join, raw, sql, type Cell, type Client, type ColumnType, type Database } from "./database.ts";
import { Prisma } from "./generated/sqlite/client.ts";

const BATCH_SIZE = 1_000;

/** In the data model's order, where each table comes after those that it refers to. */
const TABLES = Object.values(Prisma.ModelName);

const COLUMN_TYPES = {
  TEXT: "text",
  INTEGER: "integer",
  REAL: "real",
  BOOLEAN: "boolean",
  DATETIME: "timestamp",
} as const satisfies Record<string, ColumnType>;

type Row = Record<string, Cell>;

/**
 * Copies every table of a SQLite database in one transaction, which commits only if each row reads back the
 * same. Both sides are locked meanwhile. Returns the number of rows in each table.
 */
export function copyDatabase(
  source: Database,
  target: Database,
  scope: string,
): Promise<Record<string, number>> {
  return source.write(scope, (from) =>
    target.write(scope, async (to) => {
      const counts: Record<string, number> = {};
      for (const table of TABLES) {
        if ((await countRows(to, tableNamed(table))) > 0) throw notEmpty(table);
        await copyTable(from, target, to, table);
        counts[table] = await countRows(from, tableNamed(table));
        if ((await countRows(to, tableNamed(table))) !== counts[table]) throw differs(table);
      }
      return counts;
    }),
  );
}

async function copyTable(from: Client, target: Database, to: Client, table: Table): Promise<void> {
  const info = await from.$queryRaw<{ name: string; type: keyof typeof COLUMN_TYPES; pk: bigint }[]>`
    SELECT name, type, pk FROM pragma_table_info(${table})`;
  const typesOf = (columns: typeof info): Record<string, ColumnType> =>
    Object.fromEntries(columns.map(({ name, type }) => [name, COLUMN_TYPES[type]]));
  const key = typesOf(info.filter(({ pk }) => pk > 0));
  const keyNames = raw(
    Object.keys(key)
      .map((name) => `"${name}"`)
      .join(", "),
  );
  const tableName = tableNamed(table);

  let after = sql`true`;
  for (;;) {
    const rows = await from.$queryRaw<Row[]>(
      sql`SELECT * FROM ${tableName} WHERE ${after} ORDER BY ${keyNames} LIMIT ${BATCH_SIZE}`,
    );
    if (rows.length === 0) return;
    await to.$executeRaw(insertRows(table, typesOf(info), target.selectValues(typesOf(info), rows)));
    const copies = await to.$queryRaw<Row[]>(
      sql`SELECT * FROM ${tableName} WHERE (${keyNames}) IN (${target.selectValues(key, rows)}) ORDER BY ${keyNames}`,
    );
    if (!isDeepStrictEqual(copies, rows)) throw differs(table);
    after = sql`(${keyNames}) > (${join(Object.keys(key).map((name) => rows.at(-1)?.[name]))})`;
  }
}

/** Of a target's tables, the first that is not one of ours. */
export function foreignTable(tables: string[]): string | undefined {
  return tables.find((table) => !TABLES.includes(table as Table) && table !== "_prisma_migrations");
}

export function notEmpty(table: string): OperatorError {
  return new OperatorError(
    `The target is not empty (see its table ${table}), so nothing was copied. Create a new database for it.`,
  );
}

function differs(table: string): OperatorError {
  return new OperatorError(
    `The copy of ${table} did not read back the same, so nothing was copied. Create a new database for it.`,
  );
}
