/** Counts the search's work in arithmetic steps, and draws its random numbers. Neither depends on the computer. */
export class Effort {
  spent = 0;
  readonly budget: number;
  #state = 1;

  constructor(budget: number) {
    this.budget = budget;
  }

  /** Whether less than this share of the budget is spent. */
  isWithin(share: number): boolean {
    return this.spent < share * this.budget;
  }

  /** A whole number from 0 to below `limit`, by Park and Miller's generator. */
  below(limit: number): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state % limit;
  }
}
