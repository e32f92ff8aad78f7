import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";

/** Set by `npm run test:postgres`, and then every test's database is a PostgreSQL one. */
export const POSTGRES_URL = process.env.TEST_POSTGRES_URL;

const cleanUps: (() => unknown)[] = [];

export async function cleanUp() {
  for (const step of cleanUps.splice(0).reverse()) await step();
}

/** Runs after the file's last test, latest first. */
export function atEnd(step: () => unknown) {
  cleanUps.push(step);
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "backlot-test-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function newSqliteFile() {
  return join(scratchFolder(), "backlot.db");
}

export async function onPostgres(url: string, statement: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statement)).rows;
  } finally {
    await client.end();
  }
}

export async function newDatabaseUrl() {
  if (!POSTGRES_URL) return `file:${newSqliteFile()}`;
  const name = `backlot_${randomBytes(6).toString("hex")}`;
  // A linguistic locale, as in production, under which a plain ORDER BY would differ from SQLite's.
  await onPostgres(
    POSTGRES_URL,
    `CREATE DATABASE ${name} TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en-US'`,
  );
  return new URL(`/${name}`, POSTGRES_URL).href;
}
