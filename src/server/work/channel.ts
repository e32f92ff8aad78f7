// What passes between the serving thread and a worker.
import type { MessagePort } from "node:worker_threads";
import { type BirpcReturn, createBirpc } from "birpc";
import type { Level } from "pino";
import type { Caller } from "../../accounts/access.ts";
import type { Credential } from "../../accounts/callers.ts";
import type { PasswordCounter } from "../../accounts/password-throttle.ts";
import type { Address, WriteEnding } from "../../db/database.ts";
import type { Settings } from "../settings.ts";
import type { ExportJob } from "./export-job.ts";
import type { Job } from "./job.ts";

export interface WorkerSetUp {
  settings: Settings;
  database: Address;
}

/** What the server has only one of, so that a worker must ask the serving thread. */
export interface Host extends PasswordCounter {
  log: (level: Level, fields: object, message: string) => void;
  writeQueued: () => void;
  writeEnded: (scope: string, ending: WriteEnding) => void;
  recallQuery: (hash: string) => Promise<string | undefined>;
  persistQuery: (hash: string, query: string) => Promise<void>;
}

/** What a worker tells its own lane. */
export interface LaneHost {
  writeBlocked: (isBlocked: boolean) => void;
}

export interface JobTask {
  job: Job;
  credential: Credential | null;
  caller: Caller | null;
  maxEffort: number;
  /** In shared memory, so that a busy worker sees it. Its one entry becomes 1 when the client has gone. */
  abandoned: Int32Array;
}

export interface ExportTask {
  job: ExportJob;
  /** Serves the `ExportSource` until it is closed. */
  port: MessagePort;
}

/** Offers `functions` to the port's other end, and gives those that it offers. */
export function connect<Remote extends object>(
  port: MessagePort,
  functions: object = {},
): BirpcReturn<Remote, object> {
  const remote = createBirpc<Remote, object>(functions, {
    post: (message) => port.postMessage(message),
    on: (listener) => port.on("message", listener),
    timeout: -1,
  });
  port.once("close", () => remote.$close());
  return remote;
}
