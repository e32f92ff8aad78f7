import { setImmediate as nextTurn } from "node:timers/promises";
import type { Visitor } from "../gate.ts";
import type { Release } from "./allowance.ts";
import { Abandoned } from "./busy.ts";
import { collectAfter } from "./collect.ts";
import { type ExportJob, type ExportSource, exportSource } from "./export-job.ts";
import { type Job, type JobResult, runJob, type Runner } from "./job.ts";
import { type Lane, type Lanes, SMALL_BYTES } from "./lanes.ts";
import { type Patience, Turns } from "./turns.ts";

export interface Order {
  job: Job;
  bodyBytes: number;
  visitor: Visitor;
  ended: AbortSignal;
  /** Its unsent response keeps others waiting, so a reader that has stopped should be dropped soon. */
  hurry: () => void;
  /** Its effort, where an earlier run has shown that. */
  effort?: number;
}

export interface Delivery {
  result: JobResult;
  lane: Lane["name"];
  /** Call this once the response has left, or never will. */
  sent: Release;
}

/** Runs each job in the smallest lane that takes it. A lane finds a job too large before any of it has run. */
export class Dispatcher {
  readonly lanes: Lanes;
  readonly #runner: Runner;
  readonly #reads = new Turns(1);
  readonly #events = new Turns(1);

  constructor(runner: Runner, lanes: Lanes) {
    this.#runner = runner;
    this.lanes = lanes;
  }

  async answer(order: Order): Promise<Delivery> {
    let effort = order.effort ?? 0;
    for (const lane of this.lanes) {
      if (order.bodyBytes > lane.maxBodyBytes || effort > lane.maxEffort) continue;
      const delivery = await this.#answerIn(lane, order);
      const { outcome } = delivery.result;
      if (!outcome.tooLarge) return delivery;
      delivery.sent();
      effort = outcome.effort;
    }
    throw new Error("The last lane has no ceiling.");
  }

  /** Resolves when it is the turn of one of this caller's subscriptions. All callers' together get one in a turn of the event loop. */
  subscriberTurn(caller: string): Promise<void> {
    return this.#events.take(caller, nextTurn);
  }

  /** Each piece of the file takes a turn of its own. */
  async openExport(
    job: ExportJob,
    caller: string,
    patience: () => Patience,
  ): Promise<ExportSource & { close: () => void }> {
    const { pool, turns } = this.lanes[1] ?? this.lanes[0];
    const source = pool
      ? await turns.take(caller, () => pool.openExport(job), patience())
      : { ...exportSource(this.#runner, job), close: () => undefined };
    return {
      next: () => turns.take(caller, () => nextTurn().then(source.next), patience()),
      close: source.close,
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.lanes.flatMap(({ pool }) => pool?.close() ?? []));
  }

  async #answerIn(lane: Lane, order: Order): Promise<Delivery> {
    const { name, responses } = lane;
    const { party } = order.visitor;
    // Room is awaited out of turn, so that a caller who does not read holds up no other. It may be gone again by then.
    for (;;) {
      if (!responses.hasRoom(party, 0)) await responses.acquire(party, 0);
      const delivery = await this.#inTurn(lane, order, async () => {
        if (order.ended.aborted) throw new Abandoned();
        if (!responses.hasRoom(party, 0)) return null;
        const result = await this.#run(lane, order);
        const { length } = result.body;
        return {
          result,
          lane: name,
          sent:
            length > SMALL_BYTES
              ? whileUnsent(responses.hold(party, length, order.hurry), result.outcome.effort)
              : () => undefined,
        };
      });
      if (delivery) return delivery;
    }
  }

  #inTurn<T>(
    { pool, turns }: Lane,
    { job, visitor: { party }, ended }: Order,
    task: () => Promise<T>,
  ): Promise<T> {
    // Events wait apart, or a caller's own requests would queue behind all of its subscriptions.
    if (job.event && !pool) return this.subscriberTurn(party).then(task);
    return turns.take(party, task, { ended, deadline: job.deadline });
  }

  #run({ pool, maxEffort }: Lane, { job, visitor: { identity, party }, ended }: Order): Promise<JobResult> {
    if (!pool) {
      const beforeRead = (): Promise<void> =>
        this.#reads.take(party, () => this.#runner.db.giveWay().then(nextTurn));
      return runJob(this.#runner, job, { identity, maxEffort, isAbandoned: () => ended.aborted, beforeRead });
    }
    // No later lane will need the body, so the last takes it over if it has its memory to itself.
    const { body } = job.question;
    const isMovable =
      maxEffort === Infinity && body instanceof Uint8Array && body.byteLength === body.buffer.byteLength;
    const { credential, caller } = identity;
    return pool.answer(
      { job, credential, caller, maxEffort },
      ended,
      isMovable ? [body.buffer as ArrayBuffer] : [],
    );
  }
}

/** Made out here, so that it does not keep the response's bytes alive. */
function whileUnsent(release: Release, effort: number): Release {
  return () => {
    release();
    setImmediate(collectAfter, effort);
  };
}
