/** Counts the search's work in arithmetic steps, and draws its random numbers. Neither depends on the computer. */
export class Effort {
  spent = 0;
  #from = 0;
  #until = 0;
  #state = 1;

  /** Starts a stretch of work. What the last one left or overspent carries over. */
  grant(work: number): void {
    this.#from = Math.min(this.spent, this.#until);
    this.#until += work;
  }

  /** The share of this stretch that is still to be spent. */
  get left(): number {
    return (this.#until - this.spent) / (this.#until - this.#from);
  }

  /** Whether less than this share of it is spent. */
  isWithin(share: number): boolean {
    return 1 - this.left < share;
  }

  /** A whole number from 0 to below `limit`, by Park and Miller's generator. */
  below(limit: number): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state % limit;
  }
}
