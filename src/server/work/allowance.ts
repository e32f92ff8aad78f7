import { Busy } from "./busy.ts";

/** How long a request waits for room before it is refused. */
const BRIEF_WAIT_MS = 5_000;

/** Gives back what was held. Only the first call counts. */
export type Release = () => void;

/** A bounded supply, such as of bytes in flight, of which no one caller may hold more than a share. */
export class Allowance {
  readonly #limits: { total: number; share: number };
  readonly #shortage: string;
  readonly #heldBy = new Map<string, number>();
  readonly #waiters = new Set<() => void>();
  readonly #holds = new Set<{ caller: string; hurry?: () => void }>();
  held = 0;

  /** `shortage` is the sentence that tells a refused caller what ran out. */
  constructor(limits: { total: number; share: number }, shortage: string) {
    this.#limits = limits;
    this.#shortage = shortage;
  }

  hasRoom(caller: string, amount: number): boolean {
    const { total, share } = this.#limits;
    return this.held + amount <= total && (this.#heldBy.get(caller) ?? 0) + amount <= share;
  }

  /** Counts what exists already, room or none. `hurry` is called when another caller has to wait for it. */
  hold(caller: string, amount: number, hurry?: () => void): Release {
    const hold = { caller, hurry };
    this.#holds.add(hold);
    this.#add(caller, amount);
    return () => {
      if (!this.#holds.delete(hold)) return;
      this.#add(caller, -amount);
      for (const retry of this.#waiters) retry();
    };
  }

  /** Holds the amount, or refuses at once. */
  take(caller: string, amount: number): Release {
    if (!this.hasRoom(caller, amount)) throw new Busy(this.#shortage);
    return this.hold(caller, amount);
  }

  /** Holds the amount, waiting briefly for room. */
  async acquire(caller: string, amount: number): Promise<Release> {
    if (this.hasRoom(caller, amount)) return this.hold(caller, amount);
    if (this.held + amount > this.#limits.total) {
      for (const hold of this.#holds) {
        if (hold.caller === caller) continue;
        hold.hurry?.();
        delete hold.hurry;
      }
    }
    return new Promise((resolve, reject) => {
      const retry = (): void => {
        if (!this.hasRoom(caller, amount)) return;
        this.#waiters.delete(retry);
        clearTimeout(timer);
        resolve(this.hold(caller, amount));
      };
      const timer = setTimeout(() => {
        this.#waiters.delete(retry);
        reject(new Busy(this.#shortage));
      }, BRIEF_WAIT_MS);
      this.#waiters.add(retry);
    });
  }

  #add(caller: string, amount: number): void {
    this.held += amount;
    const own = (this.#heldBy.get(caller) ?? 0) + amount;
    if (own === 0) this.#heldBy.delete(caller);
    else this.#heldBy.set(caller, own);
  }
}
