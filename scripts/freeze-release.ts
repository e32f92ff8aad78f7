// Writes test/releases/VERSION: this version's schema, and dumps of a database with every kind of record.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { pino } from "pino";
import { VERSION } from "../src/common/package.ts";
import * as library from "../src/engine/index.ts";
import { readSettings } from "../src/server/settings.ts";
import { startServer } from "../src/server/start.ts";
import { postgresProgram, startCluster } from "../test/support/postgres-cluster.ts";
import { seedEveryRecord } from "../test/support/every-record.ts";

function dumpSqlite(file: string): string {
  const db = new Sqlite(file, { readonly: true });
  const objects = db.prepare<[], { type: string; name: string; sql: string }>(
    "SELECT * FROM sqlite_schema WHERE sql IS NOT NULL",
  );
  const statements = objects.all().flatMap(({ type, name, sql }) => {
    if (type !== "table") return [sql];
    const columns = db.prepare<[string], string>("SELECT name FROM pragma_table_info(?)").pluck().all(name);
    const values = columns.map((column) => `quote("${column}")`).join(" || ', ' || ");
    return [
      sql,
      ...db
        .prepare(`SELECT 'INSERT INTO "${name}" VALUES (' || ${values} || ')' FROM "${name}"`)
        .pluck()
        .all(),
    ];
  });
  db.close();
  return `${statements.join(";\n")};\n`;
}

async function dumpPostgres(sqliteUrl: string): Promise<string> {
  const cluster = await startCluster();
  try {
    execFileSync(process.execPath, ["dist/cli/main.js", "copy-to-postgres", cluster.url], {
      env: { DATABASE_URL: sqliteUrl },
    });
    const dump = execFileSync(postgresProgram("pg_dump"), ["--inserts", "--no-owner", cluster.url], {
      encoding: "utf8",
    });
    // Comments, and the commands that only psql knows.
    return dump.replace(/^(--.*|\\(un)?restrict.*)?\n/gm, "");
  } finally {
    cluster.remove();
  }
}

const folder = join("test/releases", VERSION);
// Fails if the folder exists: a release is frozen once.
mkdirSync(folder);

const scratch = mkdtempSync(join(tmpdir(), "backlot-freeze-"));
const file = join(scratch, "backlot.db");
const server = await startServer(
  readSettings({ PORT: "0", DATABASE_URL: `file:${file}` }),
  pino({ level: "silent" }),
);
const records = await seedEveryRecord(server);
await server.stop();

const migrations = readdirSync("prisma", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".sql"))
  .map((path) => `prisma/${path}`)
  .map((path) => [path, createHash("sha256").update(readFileSync(path)).digest("hex")]);
const release = {
  frozenAt: new Date(),
  exports: Object.keys(library),
  migrations: Object.fromEntries(migrations),
  ...records,
};

writeFileSync(join(folder, "release.json"), `${JSON.stringify(release, null, 2)}\n`);
writeFileSync(join(folder, "sqlite.sql"), dumpSqlite(file));
writeFileSync(join(folder, "postgresql.sql"), await dumpPostgres(`file:${file}`));
copyFileSync("schema.graphql", join(folder, "schema.graphql"));
rmSync(scratch, { recursive: true });
