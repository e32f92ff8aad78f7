import { PrismaPg } from "@prisma/adapter-pg";
import { rowsAsJson } from "../bulk.ts";
import { CommitListeners } from "../commit-listeners.ts";
import {
  raw,
  sql,
  TRANSACTION_OPTIONS,
  type ColumnType,
  type Database,
  type DatabaseEvents,
} from "../database.ts";
import { PrismaClient as PostgresClient } from "../generated/postgresql/client.ts";
import type { PrismaClient } from "../generated/sqlite/client.ts";
import { queryLogOptions, reportQueries } from "../query-log.ts";
import { SerialQueue } from "../../common/serial-queue.ts";
import { connectionConfig } from "./connection.ts";
import { COMMIT_CHANNEL, listenForCommits } from "./listen.ts";
import { migratePostgres } from "./migrate.ts";

const POOL_SIZE = 10;

const TYPES: Record<ColumnType, string> = {
  text: "text",
  integer: "integer",
  real: "double precision",
  boolean: "boolean",
  timestamp: "timestamp",
};

export async function openPostgres(url: string, events: DatabaseEvents): Promise<Database> {
  await migratePostgres(url, events);
  const config = connectionConfig(url);

  const connect = (options: string): PrismaClient => {
    const adapter = new PrismaPg({ ...config, max: POOL_SIZE, options });
    const client = new PostgresClient({ adapter, ...queryLogOptions(events) });
    return reportQueries(client as unknown as PrismaClient<"query">, events);
  };

  // Two pools, so that writes waiting for a lock cannot starve the readers.
  const reader = connect("-c default_transaction_read_only=on -c jit=off");
  // The lock wait outlasts the largest import. The idle limit frees the locks of a replica that has hung.
  const writer = connect("-c lock_timeout=120s -c idle_in_transaction_session_timeout=60s -c jit=off");
  const queue = new SerialQueue();
  const commits = new CommitListeners();
  const stopListening = await listenForCommits(config, commits.notify, events);

  return {
    reader,
    onCommit: commits.add,

    // The lock orders a scope's writes across replicas. The queue keeps each scope to one connection here.
    write: (scope, work) =>
      queue.run(scope, () =>
        writer.$transaction(async (transaction) => {
          // PostgreSQL sends the notification at commit, and never after a rollback.
          await transaction.$executeRaw`
            SELECT pg_advisory_xact_lock(hashtextextended(${scope}, 0)), pg_notify(${COMMIT_CHANNEL}, ${scope})`;
          return work(transaction);
        }, TRANSACTION_OPTIONS),
      ),

    selectValues(columns, rows) {
      const names = Object.keys(columns) as (keyof typeof columns)[];
      const list = names.map((name, index) => `(value ->> ${index})::${TYPES[columns[name]]} AS "${name}"`);
      return sql`SELECT ${raw(list.join(", "))} FROM jsonb_array_elements(${rowsAsJson(names, rows)}::jsonb)`;
    },

    async close() {
      await queue.drain();
      await Promise.all([stopListening(), reader.$disconnect(), writer.$disconnect()]);
    },
  };
}
