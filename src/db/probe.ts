import { randomBytes } from "node:crypto";
import type { Database } from "./database.ts";

/** More than a save adds to the database's log, so that the disk has room for a save if it has room for this. */
const SAVE_BYTES = 128 * 1024;

/** Commits a real write, to a column that nothing reads. A thorough one takes as much space as a save does. */
export async function probeWrite(db: Database, thorough: boolean): Promise<void> {
  const mark = (text: string): Promise<number> =>
    db.write(
      "probe",
      (transaction) => transaction.$executeRaw`
        UPDATE _prisma_migrations SET logs = ${text} WHERE id = (SELECT MIN(id) FROM _prisma_migrations)`,
    );
  if (thorough) await mark(randomBytes(SAVE_BYTES / 2).toString("hex"));
  await mark(`Last checked for writing at ${new Date().toISOString()}`);
}
