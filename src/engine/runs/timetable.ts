// Gives runs their times: each starts as late as its stock and the runs after it allow.
import type { Account } from "./account.ts";
import type { Part, Span } from "./part.ts";

export interface Slot {
  /** The item's place in the line. */
  item: number;
  lot: number;
  /** How much need is to be unmet as it starts. Below 0, it is to start with stock left. */
  wait: number;
  start: number;
  /** Worked out with the times: when it could start with no pause before it, and the need at which it is due. */
  earliest: number;
  due: number;
  /** The item's run before it. */
  previous: Slot | null;
}

export interface Score {
  cost: number;
  breach: number;
}

export function slotOf(item: number, lot: number, wait: number, start: number): Slot {
  return { item, lot, wait, start, earliest: 0.5, due: 0.5, previous: null };
}

export class Timetable {
  readonly #parts: Part[];
  readonly #accounts: Account[];
  readonly #span: Span;
  readonly #supplied: Float64Array;
  readonly #latest: (Slot | null)[];

  constructor(parts: Part[], accounts: Account[], span: Span) {
    [this.#parts, this.#accounts, this.#span] = [parts, accounts, span];
    this.#supplied = new Float64Array(parts.length);
    this.#latest = parts.map(() => null);
  }

  /** Times the runs in their order, drops those past the end, and returns their score. It may move units to a later lot. */
  settle(slots: Slot[]): Score {
    this.#findDue(slots);
    let nextSetup = Infinity;
    for (let at = slots.length - 1; at >= 0; at--)
      nextSetup = this.#placeBefore(slots[at] as Slot, nextSetup);
    return this.follow(slots);
  }

  #findDue(slots: Slot[]): void {
    const [supplied, latest] = [this.#supplied.fill(0), this.#latest.fill(null)];
    let free = 0;
    for (const slot of slots) {
      const { item, lot, wait } = slot;
      const { setupDays, daily, need, lossRate, safetyStock } = this.#parts[item] as Part;
      const level = supplied[item] as number;
      slot.earliest = free + setupDays;
      slot.due = level + wait;
      slot.previous = latest[item] as Slot | null;
      free = slot.earliest + lot / daily.productionRate;
      // Sales that are lost need not be made.
      const unmet = lossRate > 0 ? Math.max(wait, need.at(slot.earliest) - level) - safetyStock : 0;
      supplied[item] = level + lot + Math.max(0, unmet) * lossRate;
      latest[item] = slot;
    }
  }

  /** Returns when its setup begins. */
  #placeBefore(slot: Slot, nextSetup: number): number {
    const { need, daily, step, minLot, maxLot, product, setupDays } = this.#parts[slot.item] as Part;
    const { previous } = slot;
    const inTime = nextSetup - slot.lot / daily.productionRate;
    slot.start = Math.min(need.dayOf(slot.due), this.#span.end + setupDays, inTime);
    if (previous && slot.start === inTime) {
      // It must start early, so the lot before it need not last as long. This is what cuts lots on a line that is behind.
      const spare = (slot.due - need.at(Math.max(inTime, slot.earliest))) / product.spare;
      const moved = Math.floor(Math.min(spare, previous.lot - minLot, maxLot - slot.lot) / step) * step;
      if (moved > 0) {
        previous.lot -= moved;
        slot.lot += moved;
        slot.start = Math.min(need.dayOf(slot.due - moved), inTime - moved / daily.productionRate);
      }
    }
    return slot.start - setupDays;
  }

  /** Enters the runs in the accounts, each at its start or as soon after it as the machine is free. */
  follow(slots: Slot[]): Score {
    const hasRuns = this.#supplied.fill(0);
    let [free, count] = [0, 0];
    for (const slot of slots) {
      const { setupDays, daily } = this.#parts[slot.item] as Part;
      slot.start = Math.max(slot.start, free + setupDays);
      if (slot.start >= this.#span.end + setupDays) break;
      free = slot.start + slot.lot / daily.productionRate;
      hasRuns[slot.item] = 1;
      count++;
    }
    slots.length = count;
    this.#accounts.forEach((account, item) => account.open(hasRuns[item] === 1));
    for (const { item, start, lot } of slots)
      (this.#accounts[item] as Account).run(
        start,
        start + lot / (this.#parts[item] as Part).daily.productionRate,
      );
    const score = { cost: 0, breach: 0 };
    for (const account of this.#accounts) {
      account.close();
      score.cost += account.score;
      score.breach += account.breach;
    }
    return score;
  }
}
