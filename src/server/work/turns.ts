import { Abandoned, Busy, tooManyWaiting } from "./busy.ts";

/** How long a task is worth waiting for. */
export interface Patience {
  /** Its client has gone. */
  ended: AbortSignal;
  /** As `Date.now()` counts. */
  deadline: number;
}

/** Runs a few tasks at a time. Callers take turns, so that one with many tasks waiting does not hold up the rest. */
export class Turns {
  /** The caller whose turn is next comes first. */
  readonly #queues = new Map<string, Set<() => void>>();
  #size: number;
  readonly #maxWaiting: number;
  running = 0;

  /** `maxWaiting` is for each caller. */
  constructor(size: number, maxWaiting = Infinity) {
    this.#size = size;
    this.#maxWaiting = maxWaiting;
  }

  get waiting(): number {
    return [...this.#queues.values()].reduce((count, queue) => count + queue.size, 0);
  }

  resize(size: number): void {
    this.#size = size;
    this.#fill();
  }

  async take<T>(caller: string, task: () => Promise<T>, patience?: Patience): Promise<T> {
    if (this.running < this.#size) this.running++;
    else await this.#wait(caller, patience);
    try {
      return await task();
    } finally {
      this.#handOn(caller);
    }
  }

  #wait(caller: string, patience: Patience | undefined): Promise<void> {
    const queue = this.#queues.get(caller) ?? new Set();
    if (queue.size >= this.#maxWaiting) throw tooManyWaiting(this.#maxWaiting);
    this.#queues.set(caller, queue);
    if (!patience) return new Promise((start) => queue.add(start));

    return new Promise((resolve, reject) => {
      const leave = (): void => {
        clearTimeout(timer);
        patience.ended.removeEventListener("abort", giveUp);
      };
      const start = (): void => {
        leave();
        resolve();
      };
      const giveUp = (): void => {
        leave();
        this.#remove(caller, queue, start);
        reject(
          patience.ended.aborted
            ? new Abandoned()
            : new Busy("The request waited for a worker until its deadline."),
        );
      };
      const timer = setTimeout(giveUp, patience.deadline - Date.now());
      patience.ended.addEventListener("abort", giveUp);
      queue.add(start);
    });
  }

  #handOn(finished: string): void {
    const own = this.#queues.get(finished);
    if (own && this.#queues.delete(finished)) this.#queues.set(finished, own);
    this.running--;
    this.#fill();
  }

  #fill(): void {
    // A caller with more tasks goes to the back, where this loop finds it again.
    for (const [caller, queue] of this.#queues) {
      if (this.running >= this.#size) return;
      const start = queue.values().next().value as () => void;
      this.#queues.delete(caller);
      queue.delete(start);
      if (queue.size > 0) this.#queues.set(caller, queue);
      this.running++;
      start();
    }
  }

  #remove(caller: string, queue: Set<() => void>, start: () => void): void {
    queue.delete(start);
    if (queue.size === 0) this.#queues.delete(caller);
  }
}
