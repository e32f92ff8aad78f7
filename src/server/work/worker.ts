// A worker thread: the same pipeline as on the serving thread, with connections of its own to the database.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { type Level, pino } from "pino";
import { Callers } from "../../accounts/callers.ts";
import { Identity } from "../../accounts/identity.ts";
import { connectDatabase } from "../../db/open.ts";
import { startPipeline } from "../../graphql/pipeline.ts";
import { databaseLogging } from "../operator/log.ts";
import { connect, type Host, moving, type WorkerSetUp, type WorkerSide } from "./channel.ts";
import { exportSource } from "./export-job.ts";
import { runJob, type Runner } from "./job.ts";

const { settings, database } = workerData as WorkerSetUp;

const offered: WorkerSide = {
  async answer({ job, credential, caller, maxEffort, abandoned }) {
    const identity = new Identity(callers, credential, caller);
    const isAbandoned = (): boolean => Atomics.load(abandoned, 0) === 1;
    const result = await runJob(runner, job, { identity, maxEffort, isAbandoned });
    return moving(result, result.body);
  },
  openExport({ job, port }) {
    connect(port, exportSource(runner, job));
    return Promise.resolve();
  },
};
const host = connect<Host & { started: () => void }>(parentPort as MessagePort, offered);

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

await host.started();
