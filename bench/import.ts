import Sqlite from "better-sqlite3";
import Papa from "papaparse";
import { watchLock } from "./lock.ts";
import { medians, timed, timeRatio, type Figure } from "./measure.ts";
import { sweep } from "./queries.ts";
import { importFile, itemsCsv, post } from "./requests.ts";
import { scratchFile, startBacklot } from "./servers.ts";

const TABLES = ["Scenario", "Revision", "ChangeEntry"];

interface Run {
  ms: number;
  /** The longest that another connection found the write lock taken. */
  lockMs: number;
  databaseFile: string;
}

/** Imports into a new server's empty library. Its worker has started, as on any server that is in use. */
async function importOnce(file: Buffer): Promise<Run> {
  const databaseFile = scratchFile("backlot.db");
  const server = await startBacklot(`file:${databaseFile}`);
  await post(server, sweep("pointCount", 250_000));
  const stopWatching = watchLock(databaseFile);
  const ms = await timed(() => importFile(server, file));
  const lockMs = stopWatching();
  await server.stop();
  return { ms, lockMs, databaseFile };
}

/** Parses the file if one is given, and inserts the very rows that the import made into the same tables and indexes. */
async function bareImport(importedFile: string, file?: Buffer): Promise<number> {
  const imported = new Sqlite(importedFile, { readonly: true });
  const db = new Sqlite(scratchFile("bare.db"));
  db.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = OFF");
  for (const statement of imported
    .prepare("SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL")
    .pluck()
    .all())
    db.exec(String(statement));
  const tables = TABLES.map((table) => {
    const rows = imported.prepare(`SELECT * FROM ${table}`).raw().all() as unknown[][];
    return { rows, insert: db.prepare(`INSERT INTO ${table} VALUES (${rows[0]?.map(() => "?").join()})`) };
  });
  const ms = await timed(() => {
    if (file) Papa.parse(file.toString());
    db.transaction(() => tables.forEach(({ rows, insert }) => rows.forEach((row) => insert.run(row))))();
  });
  for (const connection of [db, imported]) connection.close();
  return ms;
}

export default async function importing(): Promise<Figure[]> {
  const [largest, large, small] = [itemsCsv(100_000), itemsCsv(50_000), itemsCsv(5_000)];
  let latest: Run;
  const times = await medians(
    3,
    {
      small: async () => (await importOnce(small)).ms,
      large: async () => (latest = await importOnce(large)).ms,
      bare: () => bareImport(latest.databaseFile, large),
      lock: async () => (latest = await importOnce(largest)).lockMs,
      bareInsert: () => bareImport(latest.databaseFile),
    },
    0,
  );
  return [
    timeRatio(
      "Importing 50,000 rows, against parsing them and inserting with the bare driver",
      times.large,
      times.bare,
      3,
    ),
    timeRatio("Importing 50,000 rows, against 5,000", times.large, times.small, 12),
    timeRatio(
      "The write lock in an import of 100,000 rows, against the bare driver's insert",
      times.lock,
      times.bareInsert,
      1.5,
    ),
  ];
}
