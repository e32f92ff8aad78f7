// A large change set's rows wait in temporary tables, so that the write lock is held only while the database copies them.
import { raw, sql, type Client, type Database, type Sql, type Staging } from "../db/database.ts";
import { rowsFor, writersOf } from "./change-set.ts";
import type { Kind, Named, Step } from "./types.ts";

/** The most steps in a batch. Larger ones are no faster, and leave more garbage. */
export const BATCH_SIZE = 250;

const tableFor = (writer: string): string => `staged_${writer}`;

export class Stage<Content extends Named> {
  readonly #db: Database;
  readonly #kind: Kind<Content>;
  readonly #used = new Map<string, Sql>();

  constructor(db: Database, kind: Kind<Content>) {
    this.#db = db;
    this.#kind = kind;
  }

  get tables(): Staging["tables"] {
    return Object.fromEntries(
      writersOf(this.#kind).map(([name, { columns }]) => [tableFor(name), { ...columns, place: "integer" }]),
    );
  }

  /** A SELECT for each writer that has rows. */
  get rows(): Map<string, Sql> {
    return new Map([...this.#used].map(([name, table]) => [name, sql`SELECT * FROM ${table}`]));
  }

  async add(transaction: Client, batch: number, steps: Step<Content>[]): Promise<void> {
    for (const [name, rows] of rowsFor(this.#db, this.#kind, steps, batch * BATCH_SIZE)) {
      const table = raw(`"${tableFor(name)}"`);
      this.#used.set(name, table);
      await transaction.$executeRaw`INSERT INTO ${table} ${rows}`;
    }
  }

  async remove(transaction: Client, batches: number[]): Promise<void> {
    if (batches.length === 0) return;
    for (const table of this.#used.values())
      await transaction.$executeRaw`DELETE FROM ${table} WHERE ${raw(`("place" - 1) / ${BATCH_SIZE} IN (${batches.join()})`)}`;
  }
}
