import { Abandoned, Busy } from "./busy.ts";

/** How long a task is worth waiting for. */
export interface Patience {
  /** Its client has gone. */
  ended: AbortSignal;
  /** As `Date.now()` counts. */
  deadline: number;
}

export interface TurnLimits {
  /** How many tasks may run at once. */
  total: number;
  /** How many of those may be one caller's. */
  share?: number;
  /** How many of one caller's may wait. */
  maxWaiting?: number;
}

/** Runs a few tasks at a time. Callers take turns, so that one with many tasks waiting does not hold up the rest. */
export class Turns {
  /** The caller whose turn is next comes first. */
  readonly #callers = new Map<string, { running: number; waiting: Set<() => void> }>();
  readonly #limits: Required<TurnLimits>;
  running = 0;
  waiting = 0;

  constructor({ total, share = total, maxWaiting = Infinity }: TurnLimits) {
    this.#limits = { total, share, maxWaiting };
  }

  async take<T>(caller: string, task: () => Promise<T>, patience?: Patience): Promise<T> {
    const { total, share, maxWaiting } = this.#limits;
    const own = this.#callers.get(caller) ?? { running: 0, waiting: new Set() };
    if (own.waiting.size >= maxWaiting) throw new Busy(`You have ${maxWaiting} requests waiting already.`);
    this.#callers.set(caller, own);
    let held = 0;
    const start = (): void => {
      held = 1;
      this.running++;
      own.running++;
    };
    try {
      if (this.running < total && own.running < share) start();
      else await this.#wait(own.waiting, start, patience);
      return await task();
    } finally {
      this.running -= held;
      own.running -= held;
      // A caller with more tasks goes to the back.
      this.#callers.delete(caller);
      if (own.running + own.waiting.size > 0) this.#callers.set(caller, own);
      this.#startNext();
    }
  }

  #wait(queue: Set<() => void>, start: () => void, patience: Patience | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiting--;
        queue.delete(go);
        clearTimeout(timer);
        patience?.ended.removeEventListener("abort", giveUp);
      };
      const go = (): void => {
        leave();
        start();
        resolve();
      };
      const giveUp = (): void => {
        leave();
        reject(
          patience?.ended.aborted ? new Abandoned() : new Busy("The request waited until its deadline."),
        );
      };
      const timer = patience && setTimeout(giveUp, patience.deadline - Date.now());
      patience?.ended.addEventListener("abort", giveUp);
      this.waiting++;
      queue.add(go);
    });
  }

  #startNext(): void {
    const { total, share } = this.#limits;
    for (const { running, waiting } of this.#callers.values()) {
      if (this.running >= total) return;
      if (running < share) waiting.values().next().value?.();
    }
  }
}
