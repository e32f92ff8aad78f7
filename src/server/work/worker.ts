// A worker thread: the same pipeline as on the serving thread, with connections of its own to the database.
import { MessageChannel, parentPort } from "node:worker_threads";
import { type Level, pino } from "pino";
import { Piscina } from "piscina";
import { Callers } from "../../accounts/callers.ts";
import { Identity } from "../../accounts/identity.ts";
import { connectDatabase } from "../../db/open.ts";
import { startPipeline } from "../../graphql/pipeline.ts";
import { databaseLogging } from "../operator/database-logging.ts";
import {
  connect,
  type ExportTask,
  type Host,
  type JobTask,
  type LaneHost,
  type WorkerSetUp,
} from "./channel.ts";
import { collectAfter } from "./collect.ts";
import { exportSource } from "./export-job.ts";
import { type JobResult, runJob, type Runner } from "./job.ts";

const { settings, database } = Piscina.workerData as WorkerSetUp;

const { port1, port2 } = new MessageChannel();
parentPort?.postMessage({ hostPort: port2 }, [port2]);
const host = connect<Host & LaneHost>(port1);

const log = pino(
  { level: settings.logLevel, base: null, timestamp: false, formatters: { level: (level) => ({ level }) } },
  {
    write(line) {
      const { level, msg, ...fields } = JSON.parse(line) as { level: Level; msg: string };
      void host.log.asEvent(level, fields, msg);
    },
  },
);

const db = await connectDatabase(database, {
  ...databaseLogging(log),
  inWorker: true,
  deadlineMs: settings.deadlineSeconds * 1000,
  onWriteQueued: () => void host.writeQueued.asEvent(),
  onWriteBlocked: (isBlocked) => void host.writeBlocked.asEvent(isBlocked),
  onWriteEnded: (scope, ending) => void host.writeEnded.asEvent(scope, ending),
});
const callers = new Callers(db, settings.adminToken);
const pipeline = await startPipeline({
  logger: log,
  smallQueriesOnly: false,
  persistedQueries: {
    get: host.recallQuery,
    set: (hash, query) => host.persistQuery(hash, query),
    delete: () => Promise.resolve(),
  },
});
const runner: Runner = { db, pipeline, passwords: host, settings, log };

export async function answer({ job, credential, caller, maxEffort, abandoned }: JobTask): Promise<unknown> {
  const identity = new Identity(callers, credential, caller);
  const result: JobResult = await runJob(runner, job, {
    identity,
    maxEffort,
    isAbandoned: () => Atomics.load(abandoned, 0) === 1,
  });
  setImmediate(collectAfter, result.outcome.effort);
  // A small body shares its memory with other buffers, so it is copied and not moved.
  const { buffer, byteLength } = result.body;
  return byteLength < buffer.byteLength
    ? result
    : Piscina.move({ [Piscina.transferableSymbol]: [buffer], [Piscina.valueSymbol]: result } as never);
}

/** Returns at once, so that a slow download does not keep the worker from other jobs. */
export function openExport({ job, port }: ExportTask): void {
  connect(port, exportSource(runner, job));
}
