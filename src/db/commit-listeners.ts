type Listener = (scope: string | null) => void;

export class CommitListeners {
  readonly #listeners = new Set<Listener>();

  readonly add = (listener: Listener): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly notify: Listener = (scope) => {
    for (const listener of this.#listeners) listener(scope);
  };
}
