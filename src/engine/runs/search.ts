// Looks for the cheapest runs by threshold accepting, from the best of some plain plans. It stops by work, not by time.
import { Effort } from "../machine/index.ts";
import { Changes, MAX_NEXT_RUNS, runsFrom } from "./changes.ts";
import type { Part } from "./part.ts";
import { type Score, type Slot, slotOf, type Timetable } from "./timetable.ts";

/** Work is counted in runs that are timed. This much is for an item and `USUAL_SPAN` days, and it grows with their square. */
const WORK = { perItem: 170_000, most: 12_000_000 };
const USUAL_SPAN = 112;
/** A round changes each run about so often. A short plan gets several rounds, since each may end in another dip. */
const CHANGES_PER_RUN = 500;
const MOST_ROUNDS = 6;
/** As a round begins, a change stays unless it adds these shares of a mean run's cost and breach. The round's last part takes only gains. */
const MARGIN = { cost: 0.025, breach: 0.2, lastPart: 0.15 };
/** The most work that the last tidying adds, as a share. */
const TIDYING = 0.2;
/** The shares of full lots with which the plain plans begin, and how fast their lots then grow. */
const FIRST_SHARES = [1, 0.7, 0.5, 0.3, 0.15, 0.07];
const GROWTHS = [1.15, 1.5, 3];
/**
 * The weight of a day's breach. It begins at a few times the line's daily cost, so that the search can pass through plans
 * that are a little late, and ends far above anything that the other items could lose.
 */
const BREACH = { first: 4, last: 100 };

interface Plan {
  slots: Slot[];
  score: Score;
}

export function bestRuns(parts: Part[], timetable: Timetable, end: number, checkpoint: () => void): Slot[] {
  const dailyCost = parts.reduce((sum, part) => sum + part.dailyCost - part.dailyRent, 0);
  const strictest = BREACH.last * parts.reduce((sum, part) => sum + worstDayOf(part), 0);
  const mildest = BREACH.first * dailyCost;
  const weighed = ({ cost, breach }: Score, weight: number): number => cost + weight * breach;
  const starts = Array.from(plainPlans(parts, end), (slots): Plan => {
    checkpoint();
    return { slots, score: timetable.settle(slots) };
  });
  const leastBy = (weight: number): Plan =>
    starts.reduce((a, b) => (weighed(b.score, weight) < weighed(a.score, weight) ? b : a));
  let best = leastBy(strictest);

  const effort = new Effort();
  const changes = new Changes(parts, end, effort);
  const size = best.slots.length + parts.length;
  const perRound = CHANGES_PER_RUN * size * size;
  const work = Math.min(
    WORK.perItem * parts.length * Math.max(1, end / USUAL_SPAN) ** 2,
    WORK.most,
    MOST_ROUNDS * perRound,
  );
  const rounds = Math.max(1, Math.floor(work / perRound));
  for (let round = 0; round < rounds; round++) {
    effort.grant(work / rounds);
    const from =
      round === 0 ? leastBy(mildest) : round % 2 === 1 ? best : (starts[effort.below(starts.length)] as Plan);
    let [slots, spare, score] = [copyInto([], from.slots), [] as Slot[], from.score];
    for (let count = 0; effort.left > 0; count++) {
      if (count % 100 === 0) checkpoint();
      changes.make(copyInto(spare, slots));
      effort.spent += spare.length + parts.length;
      const tried = timetable.settle(spare);
      const left = Math.max(0, (effort.left - MARGIN.lastPart) / (1 - MARGIN.lastPart));
      const weight = mildest * (strictest / mildest) ** ((1 - left) ** 2);
      const margin =
        (left * left * (MARGIN.cost * dailyCost * end + MARGIN.breach * weight * score.breach)) / size;
      if (weighed(tried, strictest) < weighed(best.score, strictest))
        best = { slots: copyInto([], spare), score: tried };
      if (weighed(tried, weight) <= weighed(score, weight) + margin)
        [slots, spare, score] = [spare, slots, tried];
    }
  }

  // Chance may have left a needless run, so each is tried without, as part of the item's run before or after it.
  effort.grant(work * TIDYING);
  for (let at = 2 * best.slots.length - 1; at >= 0 && effort.left > 0; at--) {
    checkpoint();
    const slots = copyInto([], best.slots);
    changes.merge(slots, at >> 1, at % 2 === 0);
    effort.spent += size;
    const score = timetable.settle(slots);
    if (weighed(score, strictest) < weighed(best.score, strictest)) best = { slots, score };
  }
  return best.slots;
}

/** What a day's demand costs at most: if it is lost, or waits for a week. */
function worstDayOf({ dailyCost, daily, product }: Part): number {
  return (
    dailyCost + daily.meanRate * (product.C1 + (7 * (product.given.backorderCost ?? 0)) / daily.daysPerPeriod)
  );
}

/** It reuses the target's slots, since each new one costs several allocations. */
function copyInto(target: Slot[], source: Slot[]): Slot[] {
  for (let at = 0; at < source.length; at++) {
    const [from, to] = [source[at] as Slot, (target[at] ??= slotOf(0, 0.5, 0.5, 0.5))];
    to.item = from.item;
    to.lot = from.lot;
    to.wait = from.wait;
    to.start = from.start;
    to.due = from.due;
  }
  target.length = source.length;
  return target;
}

/** Whatever runs out first goes first. Each item has its own cycle, or all have one, as in a rotation. */
function* plainPlans(parts: Part[], end: number): Generator<Slot[]> {
  const cycles = parts.filter(({ isMade }) => isMade).map(({ cycleDays }) => cycleDays);
  const common = cycles.length / cycles.reduce((sum, days) => sum + 1 / days, 0);
  for (const cycleOf of [(part: Part): number => part.cycleDays, (): number => common])
    for (const first of FIRST_SHARES)
      for (const growth of first === 1 ? [1] : GROWTHS)
        yield parts
          .flatMap((part, item) =>
            runsFrom(parts, item, 0, end, (nth) => cycleOf(part) * Math.min(1, first * growth ** nth)),
          )
          .sort((a, b) => a.start - b.start)
          .slice(0, MAX_NEXT_RUNS);
}
