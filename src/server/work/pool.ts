import { MessageChannel, type MessagePort } from "node:worker_threads";
import { Piscina } from "piscina";
import { packagePath } from "../../common/package.ts";
import {
  connect,
  type ExportTask,
  type Host,
  type JobTask,
  type LaneHost,
  type WorkerSetUp,
} from "./channel.ts";
import type { ExportJob, ExportSource } from "./export-job.ts";
import type { JobResult } from "./job.ts";

export interface PoolSize {
  size: number;
  /** V8's young generation. In a larger one, more of what graphql-js makes for a large result dies young. */
  youngMiB: number;
}

/** Worker threads, each started when it is first needed. */
export class Pool {
  readonly #threads: Piscina;

  constructor({ size, youngMiB }: PoolSize, setUp: WorkerSetUp, host: Host & LaneHost) {
    this.#threads = new Piscina({
      filename: packagePath("dist/server/work/worker.js"),
      workerData: setUp,
      minThreads: 0,
      maxThreads: size,
      // The lane's turns decide how many jobs run at once.
      concurrentTasksPerWorker: Number.MAX_SAFE_INTEGER,
      // Between tasks a worker still serves its exports and its connections, so it neither ends nor blocks.
      idleTimeout: Infinity,
      atomics: "disabled",
      // The serving thread comes first when the cores are full.
      niceIncrement: 10,
      resourceLimits: { maxYoungGenerationSizeMb: youngMiB },
      recordTiming: false,
    });
    this.#threads.on("message", ({ hostPort }: { hostPort: MessagePort }) => connect(hostPort, host));
    this.#threads.on("error", (error: Error) => host.log("error", { err: error }, "worker failed"));
  }

  /**
   * A job is asked to stop, never killed: ending a thread inside the SQLite driver can take the process with it.
   * `moved` is memory that the worker takes over instead of copying.
   */
  async answer(
    task: Omit<JobTask, "abandoned">,
    ended: AbortSignal,
    moved: ArrayBuffer[],
  ): Promise<JobResult> {
    const abandoned = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const abandon = (): void => void Atomics.store(abandoned, 0, 1);
    ended.addEventListener("abort", abandon);
    try {
      return (await this.#threads.run(
        { ...task, abandoned },
        { name: "answer", transferList: moved },
      )) as JobResult;
    } finally {
      ended.removeEventListener("abort", abandon);
    }
  }

  async openExport(job: ExportJob): Promise<ExportSource & { close: () => void }> {
    const { port1, port2 } = new MessageChannel();
    const task: ExportTask = { job, port: port2 };
    await this.#threads.run(task, { name: "openExport", transferList: [port2] });
    return { next: connect<ExportSource>(port1).next, close: () => port1.close() };
  }

  /** Waits for the jobs under way. */
  close(): Promise<void> {
    return this.#threads.close();
  }
}
