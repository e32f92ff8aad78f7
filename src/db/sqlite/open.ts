import { setTimeout as sleep } from "node:timers/promises";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { runStaging } from "../bulk.ts";
import {
  LOCK_WAIT_MS,
  raw,
  sql,
  TRANSACTION_OPTIONS,
  type Client,
  type DatabaseEvents,
  type Provider,
  type Staging,
} from "../database.ts";
import { PrismaClient } from "../generated/sqlite/client.ts";
import { outageOf } from "../outage.ts";
import { queryLogOptions, reportQueries } from "../query-log.ts";
import { SerialQueue } from "../../common/serial-queue.ts";

const LOCK_RETRY_MS = 20;

/** A large write touches its indexes all over. With the default cache, it would write each page out many times. */
const BULK_CACHE_KIB = 96 * 1024;

/**
 * A Prisma client has one SQLite connection, so a plain query joins whatever transaction is open on it and
 * is rolled back with it. Hence two clients: a read-only one, and a writer that only `write` can reach.
 */
export function connectSqlite(file: string, events: DatabaseEvents): Provider {
  const connect = (options: { readonly?: boolean; timeout?: number }): PrismaClient => {
    const adapter = new PrismaBetterSqlite3({ url: `file:${file}`, fileMustExist: true, ...options });
    return reportQueries(new PrismaClient({ adapter, ...queryLogOptions(events) }), events);
  };

  async function connectWriter(): Promise<PrismaClient> {
    // The driver waits for a lock by blocking the whole process, so `write` does the waiting instead.
    const client = connect({ timeout: 0 });
    try {
      await client.$executeRaw`PRAGMA synchronous = FULL`;
      // Gives back the space that a large import leaves in the write-ahead log.
      await client.$queryRaw`PRAGMA journal_size_limit = 67108864`;
      return client;
    } catch (error) {
      await client.$disconnect();
      throw error;
    }
  }

  const reader = connect({ readonly: true });
  const queue = new SerialQueue();
  let writer: PrismaClient | null = null;

  async function transact<T>(work: (transaction: Client) => Promise<T>, deadline: number): Promise<T> {
    for (;;) {
      const progress = { locked: false, committing: false };
      try {
        writer ??= await connectWriter();
        return await writer.$transaction(async (transaction) => {
          // The adapter begins deferred. This changes nothing, but takes the lock before `work` reads.
          await transaction.$executeRaw`DELETE FROM _prisma_migrations WHERE false`;
          progress.locked = true;
          const result = await work(transaction);
          progress.committing = true;
          return result;
        }, TRANSACTION_OPTIONS);
      } catch (error) {
        const outage = outageOf(error);
        if (outage === "BUSY" && !progress.locked && Date.now() < deadline) {
          await sleep(LOCK_RETRY_MS);
          continue;
        }
        // A failed COMMIT or ROLLBACK can leave the client stuck in its transaction (prisma/orm #29933).
        if (outage || progress.committing) await dropWriter();
        throw error;
      }
    }
  }

  async function stageAndTransact<T>(
    work: (transaction: Client) => Promise<T>,
    staging: Staging,
  ): Promise<T> {
    try {
      // In a transaction of its own, since one that has read cannot take the lock once another has written.
      writer ??= await connectWriter();
      await writer.$executeRaw(raw(`PRAGMA main.cache_size = -${BULK_CACHE_KIB}`));
      await writer.$transaction((transaction) => runStaging(transaction, staging), TRANSACTION_OPTIONS);
      return await transact(work, Date.now() + LOCK_WAIT_MS);
    } finally {
      // The temporary tables go with their connection.
      await dropWriter();
    }
  }

  async function dropWriter(): Promise<void> {
    const dropped = writer;
    writer = null;
    await dropped?.$disconnect();
  }

  return {
    reader,

    write(_, work, staging) {
      const deadline = Date.now() + LOCK_WAIT_MS;
      // SQLite has one write lock, so every scope shares one queue.
      return queue.run(file, () => (staging ? stageAndTransact(work, staging) : transact(work, deadline)));
    },

    selectJson(columns, json) {
      const list = Object.keys(columns).map((name, index) => `value ->> ${index} AS "${name}"`);
      return sql`SELECT ${raw(list.join(", "))} FROM jsonb_each(${json})`;
    },

    async close() {
      await queue.drain();
      // The last connection to close folds the log into the file, which a read-only one cannot do.
      await reader.$disconnect();
      await dropWriter();
    },
  };
}
