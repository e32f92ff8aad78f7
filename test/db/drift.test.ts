// Migrates an empty database, and compares what it then holds with prisma/schema.prisma.
import { readFileSync } from "node:fs";
import internals from "@prisma/internals";
import { expect, it } from "vitest";
import { locate } from "../../src/db/location.ts";
import { openDatabase } from "../../src/db/open.ts";
import { newDatabaseUrl } from "../support/database.ts";

const PROVIDERS = {
  sqlite: {
    types: { String: "TEXT", Int: "INTEGER", Float: "REAL", Boolean: "BOOLEAN", DateTime: "DATETIME" },
    facts: `
      WITH t AS (SELECT name FROM sqlite_schema WHERE type = 'table')
      SELECT t.name || '.' || c.name || ' ' || c.type || iif(c."notnull", '', '?') AS fact
      FROM t, pragma_table_info(t.name) c
      UNION ALL
      SELECT t.name || ' ' || iif(i.origin = 'pk', 'id', iif(i."unique", 'unique', 'normal')) || ' ' ||
        (SELECT group_concat(name, ',' ORDER BY seqno) FROM pragma_index_info(i.name))
      FROM t, pragma_index_list(t.name) i
      UNION ALL
      SELECT t.name || '.' || k."from" || ' references ' || k."table" FROM t, pragma_foreign_key_list(t.name) k`,
  },
  postgresql: {
    types: {
      String: "text",
      Int: "integer",
      Float: "double precision",
      Boolean: "boolean",
      DateTime: "timestamp(3) without time zone",
    },
    facts: `
      WITH t AS (SELECT oid, relname FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace)
      SELECT relname || '.' || attname || ' ' || format_type(atttypid, atttypmod) || CASE WHEN attnotnull THEN '' ELSE '?' END AS fact
      FROM t JOIN pg_attribute ON attrelid = t.oid AND attnum > 0 AND NOT attisdropped
      UNION ALL
      SELECT relname || CASE WHEN indisprimary THEN ' id ' WHEN indisunique THEN ' unique ' ELSE ' normal ' END ||
        (SELECT string_agg(attname, ',' ORDER BY attnum) FROM pg_attribute WHERE attrelid = indexrelid)
      FROM t JOIN pg_index ON indrelid = t.oid
      UNION ALL
      SELECT t.relname || '.' || attname || ' references ' || target.relname
      FROM t JOIN pg_constraint ON conrelid = t.oid AND contype = 'f'
      JOIN pg_attribute ON attrelid = t.oid AND attnum = conkey[1] JOIN t target ON target.oid = confrelid`,
  },
};

async function factsInModel(types: Record<string, string>) {
  const { datamodel } = await internals.getDMMF({ datamodel: readFileSync("prisma/schema.prisma", "utf8") });
  const columns = datamodel.models.flatMap((model) =>
    model.fields.flatMap(({ kind, name, type, isRequired, relationFromFields = [] }) =>
      kind === "scalar"
        ? `${model.name}.${name} ${types[type]}${isRequired ? "" : "?"}`
        : relationFromFields.map((from) => `${model.name}.${from} references ${type}`),
    ),
  );
  const indexes = datamodel.indexes.map(
    ({ model, type, fields }) => `${model} ${type} ${fields.map(({ name }) => name)}`,
  );
  return [...columns, ...indexes].sort();
}

it("the migrations make exactly the data model's columns, indexes and foreign keys", async () => {
  const location = locate(await newDatabaseUrl());
  const { types, facts } = PROVIDERS[location.provider];
  const db = await openDatabase(location);
  const rows = await db.reader.$queryRawUnsafe(facts);
  await db.close();
  const migrated = rows.map(({ fact }) => fact).filter((fact) => !fact.startsWith("_prisma_migrations"));
  expect(migrated.sort()).toEqual(await factsInModel(types));
});
