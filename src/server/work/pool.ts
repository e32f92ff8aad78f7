import { setTimeout as sleep } from "node:timers/promises";
import { MessageChannel, type ResourceLimits, Worker } from "node:worker_threads";
import { Refusal } from "../../common/errors.ts";
import { packagePath } from "../../common/package.ts";
import { connect, type Host, type JobTask, moving, type WorkerSetUp, type WorkerSide } from "./channel.ts";
import type { ExportJob, ExportSource } from "./export-job.ts";
import type { JobResult } from "./job.ts";

/** How long the jobs under way get at shutdown. */
const CLOSE_MS = 30_000;

/**
 * In a large young generation, more of what graphql-js makes for a result dies young. Under a limit on the old one, V8
 * lets garbage pile up less.
 */
const RESOURCE_LIMITS: ResourceLimits = { maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 1024 };

export const NOT_STARTED =
  "A worker of the server could not start, so only small requests can run. Its log has the cause.";
const LOST = "A worker of the server failed. Try again, and check whether a save under way went through.";

interface Thread {
  worker: Worker;
  started: Promise<WorkerSide>;
  tasks: Set<Promise<unknown>>;
}

/** Worker threads, each started when the others are busy. The lane's turns decide how many jobs they get. */
export class Pool {
  readonly #threads = new Set<Thread>();
  readonly #size: number;
  readonly #setUp: WorkerSetUp;
  readonly #host: Host;
  failedToStart = false;

  constructor(size: number, setUp: WorkerSetUp, host: Host) {
    this.#size = size;
    this.#setUp = setUp;
    this.#host = host;
  }

  get threadCount(): number {
    return this.#threads.size;
  }

  retry(): void {
    if (!this.failedToStart) return;
    // With a thread that works, the pool can serve.
    this.#run(() => Promise.resolve((this.failedToStart = false))).catch(() => undefined);
  }

  /** A job is asked to stop, never killed: ending a thread inside the SQLite driver can take the process with it. */
  async answer(task: Omit<JobTask, "abandoned">, ended: AbortSignal, moved: unknown): Promise<JobResult> {
    const abandoned = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const abandon = (): void => void Atomics.store(abandoned, 0, 1);
    ended.addEventListener("abort", abandon);
    try {
      return await this.#run((worker) => worker.answer(moving({ ...task, abandoned }, moved)));
    } finally {
      ended.removeEventListener("abort", abandon);
    }
  }

  async openExport(job: ExportJob): Promise<ExportSource & { close: () => void }> {
    const { port1, port2 } = new MessageChannel();
    await this.#run((worker) => worker.openExport(moving({ job, port: port2 }, port2)));
    return { next: connect<ExportSource>(port1).next, close: () => port1.close() };
  }

  /** Waits for the jobs under way. */
  async close(): Promise<void> {
    const threads = [...this.#threads];
    const tasks = threads.flatMap((thread) => [...thread.tasks]);
    await Promise.race([Promise.allSettled(tasks), sleep(CLOSE_MS, null, { ref: false })]);
    this.#threads.clear();
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }

  async #run<T>(work: (worker: WorkerSide) => Promise<T>): Promise<T> {
    const [idlest] = [...this.#threads].sort((a, b) => a.tasks.size - b.tasks.size);
    const isEnough = idlest && (idlest.tasks.size === 0 || this.#threads.size === this.#size);
    const { started, tasks } = isEnough ? idlest : this.#start();
    const task = started.then(work);
    tasks.add(task);
    try {
      return await task;
    } finally {
      tasks.delete(task);
    }
  }

  #start(): Thread {
    const worker = new Worker(packagePath("dist/server/work/worker.js"), {
      workerData: this.#setUp,
      resourceLimits: RESOURCE_LIMITS,
    });
    const started = new Promise<WorkerSide>((resolve, reject) => {
      let [hasStarted, cause]: [boolean, unknown] = [false, undefined];
      const remote = connect<WorkerSide>(worker, {
        ...this.#host,
        started: () => {
          [hasStarted, this.failedToStart] = [true, false];
          resolve(remote);
        },
      });
      worker.on("error", (error) => (cause = error));
      worker.once("exit", (exitCode) => {
        if (this.#threads.delete(thread))
          this.#host.log(
            "error",
            { err: cause, exitCode },
            hasStarted ? "worker failed" : "worker failed to start",
          );
        this.failedToStart ||= !hasStarted;
        reject(new Refusal("UNAVAILABLE", NOT_STARTED));
        remote.$close(new Refusal("UNAVAILABLE", LOST));
      });
    });
    const thread: Thread = { worker, started, tasks: new Set() };
    this.#threads.add(thread);
    return thread;
  }
}
