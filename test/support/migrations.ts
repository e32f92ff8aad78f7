import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./database.ts";

export const LATER = "29990101000000_later";

/** A copy of today's migrations, with one more. */
export function withLaterMigration(migrations: string, statements: string) {
  const folder = scratchFolder();
  cpSync(migrations, folder, { recursive: true });
  mkdirSync(join(folder, LATER));
  writeFileSync(join(folder, LATER, "migration.sql"), statements);
  return folder;
}
