// Names for SQL that Prisma's typed queries cannot say. They are checked against the data model, so a renamed column does not compile.
import { raw, type ColumnType, type Sql } from "./database.ts";
import type { Prisma } from "./generated/sqlite/client.ts";

export type Table = Prisma.ModelName;
export type Row<Name extends Table> = Prisma.TypeMap["model"][Name]["payload"]["scalars"];
/** Of several tables, the columns that they all have. */
export type Column<Name extends Table> = keyof Row<Name> & string;
export type ColumnTypes<Name extends Table> = Partial<Record<Column<Name>, ColumnType>>;

/** A table's columns under an alias: `s.teamId` is the SQL `s."teamId"`. */
export function aliasOf<Name extends Table>(alias: string): Record<Column<Name>, Sql> {
  return new Proxy({} as Record<Column<Name>, Sql>, { get: (_, name) => raw(`${alias}."${String(name)}"`) });
}

export function tableNamed(name: Table): Sql {
  return raw(`"${name}"`);
}

/** A list for a SELECT. */
export function columnList<Name extends Table>(alias: string, names: readonly Column<Name>[]): Sql {
  return raw(names.map((name) => `${alias}."${name}"`).join(", "));
}

/** A list for a SET, which takes each column from the row that `source` names. */
export function assignments(source: string, names: readonly string[]): Sql {
  return raw(names.map((name) => `"${name}" = ${source}."${name}"`).join(", "));
}
