import { setImmediate as nextTurn } from "node:timers/promises";
import { authorizeCalculation } from "../../accounts/access.ts";
import { sharerOf, type Visitor } from "../gate.ts";
import type { Release } from "./allowance.ts";
import { Abandoned } from "./busy.ts";
import { type ExportJob, type ExportSource, exportSource } from "./export-job.ts";
import { type Job, type JobResult, runJob, type Runner } from "./job.ts";
import { type Lane, type Lanes, MEDIUM_BYTES, SMALL_BYTES } from "./lanes.ts";
import { NOT_STARTED } from "./pool.ts";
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
  /** Apart, or a caller's own requests would wait behind all of its subscriptions. */
  readonly #events = new Turns({ total: 1 });

  constructor(runner: Runner, lanes: Lanes) {
    this.#runner = runner;
    this.lanes = lanes;
  }

  async answer(order: Order): Promise<Delivery> {
    // It takes a turn even to read so long a request, and only a calculation could need one from a stranger.
    if (order.bodyBytes > MEDIUM_BYTES)
      authorizeCalculation(order.visitor.identity.caller, this.#runner.settings.anonymousCalculations);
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

  /** Null unless the last worker that a lane tried to start failed to. */
  get workerFault(): string | null {
    return this.lanes.some(({ pool }) => pool?.failedToStart) ? NOT_STARTED : null;
  }

  /** A server that is not ready gets no requests, so it must try by itself whether workers can start again. */
  retryWorkers(): void {
    for (const { pool } of this.lanes) pool?.retry();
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
        const sent = length > SMALL_BYTES ? responses.hold(party, length, order.hurry) : () => undefined;
        return { result, lane: name, sent };
      });
      if (delivery) return delivery;
    }
  }

  #inTurn<T>(
    { name, pool, turns }: Lane,
    { job, visitor, ended }: Order,
    task: () => Promise<T>,
  ): Promise<T> {
    const patience = { ended, deadline: job.deadline };
    if (pool) return turns.take(name === "large" ? sharerOf(visitor) : visitor.party, task, patience);
    // On the serving thread a turn is the right to start: one job does in each round of the event loop.
    const turn = job.event
      ? this.subscriberTurn(visitor.party)
      : turns.take(visitor.party, nextTurn, patience);
    return turn.then(task);
  }

  #run({ pool, maxEffort }: Lane, { job, visitor: { identity }, ended }: Order): Promise<JobResult> {
    if (!pool) return runJob(this.#runner, job, { identity, maxEffort, isAbandoned: () => ended.aborted });
    const { credential, caller } = identity;
    // No later lane will need the body, so the last takes it over.
    return pool.answer(
      { job, credential, caller, maxEffort },
      ended,
      maxEffort === Infinity && job.question.body,
    );
  }
}
