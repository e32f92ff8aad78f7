/** Runs tasks that share a key one after another, in order of arrival. */
export class SerialQueue {
  readonly #lastTasks = new Map<string, Promise<void>>();

  run<T>(key: string, task: () => Promise<T>): Promise<T> {
    const result = (this.#lastTasks.get(key) ?? Promise.resolve()).then(task);
    const forget = (): void => {
      if (this.#lastTasks.get(key) === settled) this.#lastTasks.delete(key);
    };
    const settled = result.then(forget, forget);
    this.#lastTasks.set(key, settled);
    return result;
  }

  async drain(): Promise<void> {
    while (this.#lastTasks.size > 0) await Promise.all(this.#lastTasks.values());
  }
}
