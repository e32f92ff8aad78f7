import { tooManyWaiting } from "./busy.ts";

/**
 * Shares the serving thread: each caller starts at most one task in a turn of the event loop. So a caller with many
 * connections waits behind itself, and a caller with one does not wait at all.
 */
export class Pace {
  /** Has an entry for each caller that has started a task in this turn. */
  readonly #queues = new Map<string, (() => void)[]>();
  readonly #maxWaiting: number;
  waiting = 0;
  running = 0;

  /** `maxWaiting` is for each caller. */
  constructor(maxWaiting: number) {
    this.#maxWaiting = maxWaiting;
  }

  async take<T>(caller: string, task: () => Promise<T>): Promise<T> {
    const queue = this.#queues.get(caller);
    if (queue) {
      if (queue.length >= this.#maxWaiting) throw tooManyWaiting(this.#maxWaiting);
      this.waiting++;
      await new Promise<void>((start) => queue.push(start));
      this.waiting--;
    } else {
      this.#queues.set(caller, []);
    }
    setImmediate(() => this.#startNext(caller));
    this.running++;
    try {
      return await task();
    } finally {
      this.running--;
    }
  }

  #startNext(caller: string): void {
    const start = this.#queues.get(caller)?.shift();
    if (start) start();
    else this.#queues.delete(caller);
  }
}
