import Sqlite from "better-sqlite3";
import Papa from "papaparse";
import { medians, timed, timeRatio, type Figure } from "./measure.ts";
import { ask, importFile, itemsCsv, largestCsv } from "./requests.ts";
import { scratchFile, startBacklot } from "./servers.ts";

const TABLES = ["Scenario", "Revision"];

interface Run {
  ms: number;
  megabytes: number;
  slowestReadMs: number;
  databaseFile: string;
}

/** Imports into a new server's empty library, while a reader keeps asking for a page. */
async function importOnce(file: Buffer, withReader = false): Promise<Run> {
  const databaseFile = scratchFile("backlot.db");
  const server = await startBacklot(`file:${databaseFile}`);
  const progress = { done: false, slowestReadMs: 0 };
  const importing = timed(() => importFile(server, file)).finally(() => (progress.done = true));
  while (withReader && !progress.done) {
    const ms = await timed(() =>
      ask(server, `{ team(id: "${server.teamId}") { scenarios { nodes { name } } } }`),
    );
    progress.slowestReadMs = Math.max(progress.slowestReadMs, ms);
  }
  const run = {
    ms: await importing,
    megabytes: server.peakMegabytes(),
    slowestReadMs: progress.slowestReadMs,
    databaseFile,
  };
  await server.stop();
  return run;
}

/** Parses the file, and inserts the very rows that the import made into the same tables and indexes. */
async function bareImport(file: Buffer, importedFile: string): Promise<number> {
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
    Papa.parse(file.toString());
    db.transaction(() => tables.forEach(({ rows, insert }) => rows.forEach((row) => insert.run(row))))();
  });
  for (const connection of [db, imported]) connection.close();
  return ms;
}

export default async function importing(): Promise<Figure[]> {
  const [large, small] = [itemsCsv(50_000), itemsCsv(5_000)];
  const watched = await importOnce(large, true);
  const times = await medians(
    3,
    {
      large: async () => (await importOnce(large)).ms,
      small: async () => (await importOnce(small)).ms,
      bare: () => bareImport(large, watched.databaseFile),
    },
    0,
  );
  const memory = (work: string, { megabytes }: Run): Figure => ({
    work,
    measured: `${megabytes} MB`,
    target: "< 512 MB",
    met: megabytes < 512,
  });
  return [
    timeRatio(
      "Importing 50,000 rows, against parsing them and inserting with the bare driver",
      times.large,
      times.bare,
      5,
    ),
    timeRatio("Importing 50,000 rows, against 5,000", times.large, times.small, 12),
    {
      work: "The slowest read during that import",
      measured: `${watched.slowestReadMs.toFixed(0)} ms`,
      target: "",
      met: true,
    },
    memory("Peak memory: importing 50,000 rows", watched),
    memory(
      "Peak memory: importing 110,000 rows that fill the limit on bytes",
      await importOnce(largestCsv()),
    ),
  ];
}
