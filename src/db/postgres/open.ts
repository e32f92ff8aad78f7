import { SerialQueue } from "../../common/serial-queue.ts";
import { runStaging, SQL_TYPES } from "../bulk.ts";
import {
  raw,
  sql,
  TRANSACTION_OPTIONS,
  type Client,
  type Staging,
  type DatabaseOptions,
  type PostgresAddress,
  type Provider,
} from "../database.ts";
import type { PrismaClient } from "../generated/sqlite/client.ts";
import { outageOf } from "../outage.ts";
import { pooledClient } from "./client.ts";
import { COMMIT_CHANNEL, listenForCommits } from "./listen.ts";

export async function connectPostgres(
  address: PostgresAddress,
  options: DatabaseOptions,
  notify: (scope: string | null) => void,
): Promise<Provider> {
  const { inWorker, deadlineMs = 0 } = options;
  // Two pools, so that writes waiting for a lock cannot starve the readers.
  const reader = pooledClient(
    address,
    {
      size: inWorker ? 2 : 6,
      settings: ["default_transaction_read_only = on", `statement_timeout = ${deadlineMs}`],
    },
    options,
  );
  // The lock wait outlasts the largest import. The idle limit frees the locks of a replica that has hung.
  const newWriter = (): PrismaClient =>
    pooledClient(
      address,
      {
        size: inWorker ? 3 : 7,
        settings: [
          "statement_timeout = 0",
          "lock_timeout = '120s'",
          "idle_in_transaction_session_timeout = '60s'",
        ],
      },
      options,
    );
  let writer = newWriter();
  const queue = new SerialQueue();
  const stopListening = inWorker ? undefined : await listenForCommits(address, notify, options);

  async function transact<T>(
    scope: string,
    work: (transaction: Client) => Promise<T>,
    staging?: Staging,
  ): Promise<T> {
    const used = writer;
    try {
      return await used.$transaction(async (transaction) => {
        if (staging) await runStaging(transaction, staging, "ON COMMIT DROP");
        // PostgreSQL sends the notification at commit, and never after a rollback.
        await transaction.$executeRaw`
          SELECT pg_advisory_xact_lock(hashtextextended(${scope}, 0)), pg_notify(${COMMIT_CHANNEL}, ${scope})`;
        return work(transaction);
      }, TRANSACTION_OPTIONS);
    } catch (error) {
      // After a failover, only a new connection can find the server that takes writes.
      if (outageOf(error) === "READ_ONLY" && used === writer) {
        writer = newWriter();
        void queue.drain().then(() => used.$disconnect());
      }
      throw error;
    }
  }

  return {
    reader,

    // The lock orders a scope's writes across replicas. The queue keeps each scope to one connection here.
    write: (scope, work, staging) => queue.run(scope, () => transact(scope, work, staging)),

    selectJson(columns, json) {
      const list = Object.entries(columns).map(
        ([name, type], index) => `(value ->> ${index})::${SQL_TYPES[type]} AS "${name}"`,
      );
      return sql`SELECT ${raw(list.join(", "))} FROM jsonb_array_elements(${json}::jsonb)`;
    },

    async close() {
      await queue.drain();
      await Promise.all([stopListening?.(), reader.$disconnect(), writer.$disconnect()]);
    },
  };
}
