// What passes between the serving thread and a worker.
import { MessagePort, type Transferable, type Worker } from "node:worker_threads";
import { type BirpcReturn, createBirpc } from "birpc";
import type { Level } from "pino";
import type { Caller } from "../../accounts/access.ts";
import type { Credential } from "../../accounts/callers.ts";
import type { PasswordCounter } from "../../accounts/password-throttle.ts";
import type { Address, WriteEnding } from "../../db/database.ts";
import type { Settings } from "../settings.ts";
import type { ExportJob } from "./export-job.ts";
import type { Job, JobResult } from "./job.ts";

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

/** What a worker offers. */
export interface WorkerSide {
  answer: (task: JobTask) => Promise<JobResult>;
  /** Returns at once, and serves the `ExportSource` on the port until that is closed. */
  openExport: (task: { job: ExportJob; port: MessagePort }) => Promise<void>;
}

export interface JobTask {
  job: Job;
  credential: Credential | null;
  caller: Caller | null;
  maxEffort: number;
  /** In shared memory, so that a busy worker sees it. Its one entry becomes 1 when the client has gone. */
  abandoned: Int32Array;
}

const moved = new WeakMap<object, Transferable>();

/** Marks an argument or a result, so that the other thread takes `part` of it over and need not copy that. */
export function moving<Value extends object>(value: Value, part: unknown): Value {
  if (part instanceof MessagePort) moved.set(value, part);
  // Short bytes share their memory with others, so they must be copied.
  else if (part instanceof Uint8Array && part.byteLength === part.buffer.byteLength)
    moved.set(value, part.buffer as ArrayBuffer);
  return value;
}

/** Offers `functions` to the port's other end, and gives those that it offers. */
export function connect<Remote extends object>(
  port: MessagePort | Worker,
  functions: object = {},
): BirpcReturn<Remote, object> {
  const remote = createBirpc<Remote, object>(functions, {
    post(message: Record<string, object>) {
      const values = Object.values(message).flat();
      port.postMessage(
        message,
        values.flatMap((value: object) => moved.get(value) ?? []),
      );
    },
    on: (listener) => port.on("message", listener),
    timeout: -1,
  });
  port.once("close", () => remote.$close());
  return remote;
}
