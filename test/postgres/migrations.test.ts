import { expect, it } from "vitest";
import { migratePostgres } from "../../src/db/postgres/migrate.ts";
import { newDatabaseUrl, onPostgres, POSTGRES_URL } from "../support/database.ts";
import { LATER, withLaterMigration } from "../support/migrations.ts";

it("copies the tables aside before a migration, applies it once, and then refuses the older version", async () => {
  const url = await newDatabaseUrl();
  await migratePostgres(url, {});
  await onPostgres(url, `INSERT INTO "Team" ("id", "name", "createdAt") VALUES ('1', 'Name', now())`);
  const later = withLaterMigration(
    "prisma/postgresql/migrations",
    `UPDATE "Team" SET name = name || ' migrated';`,
  );
  await Promise.all([1, 2, 3].map(() => migratePostgres(url, {}, later)));

  expect(await onPostgres(url, 'SELECT name FROM "Team"')).toEqual([{ name: "Name migrated" }]);
  expect(await onPostgres(url, `SELECT name FROM "before_${LATER}"."Team"`)).toEqual([{ name: "Name" }]);
  await expect(migratePostgres(url, {})).rejects.toThrow("newer version of Backlot");
});

it("names the fix for a database that is missing, or is not UTF8", async () => {
  const url = new URL("/latin", POSTGRES_URL).href;
  await expect(migratePostgres(url, {})).rejects.toThrow("Create it first");
  await onPostgres(POSTGRES_URL, "CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
  await expect(migratePostgres(url, {})).rejects.toThrow("encoding is LATIN1");
});
