import { OperatorError } from "../common/errors.ts";
import { backUpSqlite } from "../db/sqlite/backup.ts";
import { requireDriver } from "../db/sqlite/driver.ts";
import { serverDatabase } from "./with-database.ts";

export function backup(file: string): void {
  const database = serverDatabase();
  if (database.provider !== "sqlite") {
    throw new OperatorError(
      `This backs up SQLite. For PostgreSQL, run: pg_dump --format=custom --file=${file} "$DATABASE_URL"`,
    );
  }
  requireDriver();
  backUpSqlite(database.file, file);
  console.log(`Backed up ${database.file} to ${file}`);
}
