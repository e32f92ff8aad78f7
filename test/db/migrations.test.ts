import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { migrateSqlite } from "../../src/db/sqlite/migrate.ts";
import { newSqliteFile } from "../support/database.ts";
import { withLaterMigration } from "../support/migrations.ts";
import { querySqlite3 } from "../support/sqlite3.ts";

async function existingDatabase() {
  const file = newSqliteFile();
  await migrateSqlite(file, {});
  await querySqlite3(file, "INSERT INTO Team (id, name, createdAt) VALUES ('1', 'Old name', '2026-01-01')");
  return file;
}

const backupsBeside = (file: string) => readdirSync(dirname(file)).filter((name) => name.endsWith(".bak"));

it("records each migration once, with Prisma's checksum, and backs up no new database", async () => {
  const file = await existingDatabase();
  await migrateSqlite(file, {});
  const rows = await querySqlite3(
    file,
    "SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY 1",
  );
  const names = readdirSync("prisma/migrations").filter((name) => /^\d/.test(name));
  const checksumOf = (name: string) =>
    createHash("sha256")
      .update(readFileSync(`prisma/migrations/${name}/migration.sql`))
      .digest("hex");
  expect(rows).toEqual(names.map((name) => ({ name, checksum: checksumOf(name) })));
  expect(backupsBeside(file)).toEqual([]);
});

it("backs up an existing database before migrating it", async () => {
  const file = await existingDatabase();
  await migrateSqlite(
    file,
    {},
    withLaterMigration("prisma/migrations", "UPDATE Team SET name = 'New name';"),
  );
  const [backup] = backupsBeside(file);
  expect(await querySqlite3(join(dirname(file), backup), "SELECT name FROM Team")).toEqual([
    { name: "Old name" },
  ]);
  expect(await querySqlite3(file, "SELECT name FROM Team")).toEqual([{ name: "New name" }]);
});

it("leaves no trace of a migration that fails half way", async () => {
  const file = await existingDatabase();
  const broken = withLaterMigration(
    "prisma/migrations",
    "UPDATE Team SET name = 'New name'; SELECT * FROM Missing;",
  );
  await expect(migrateSqlite(file, {}, broken)).rejects.toThrow(
    "29990101000000_later failed and changed nothing",
  );
  expect(await querySqlite3(file, "SELECT name FROM Team")).toEqual([{ name: "Old name" }]);
  await migrateSqlite(file, {});
});
