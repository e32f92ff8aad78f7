// Looks for the cheapest sequence: first among run counts, then by changing single runs. It stops by work, not by time.
// It allows an item one run, then two, and so on. A higher limit only carries the same search further, so it is never worse.
import type { Bound } from "./bound.ts";
import { countsAtLimits, countsIn, FAMILIES, fewestCounts, MAX_RUNS, neighboursOf } from "./counts.ts";
import { Effort } from "./effort.ts";
import { type Counts, type Even, evenPlan } from "./even.ts";
import { type Line, mayBeDropped } from "./line.ts";
import { arrange, move, type Sequence, swap } from "./sequence.ts";
import { lotOf, type Timing, timingOf } from "./timing.ts";

/** About a second for 12 items. Each charge to `Effort` estimates the arithmetic steps of the work beside it. */
const WORK_PER_ITEM = 42_000_000;
/** More items than this share the same work, so that the longest line ends well within the deadline. */
export const FULLY_SEARCHED_ITEMS = 60;
/** Most lines need no more runs of an item, so the search is thorough here. Every other limit adds a share of that work. */
const USUAL_RUNS = 8;
const SHARES = { fewer: 0.03, usual: 0.7, more: 0.05 };
/** The cycle's limit on runs leaves a larger line little use for more of them. */
const ITEMS_FOR_MORE = 20;
/** Past the usual runs, a longer schedule is looked for while the bound is this far off, and must save this much. */
const LONGER = { gap: 0.015, saving: 0.002 };
/** The shares of a limit's work by which each stage ends: about a third each, so that none starves the next. */
const STAGE_ENDS = { families: 0.35, counts: 0.65, runs: 1 };
/** A ranking goes by a bound, so its first choice may not time best. How many to try was found by trial. */
const TRIES_PER_FAMILY = 4;
/** Counts up to 3% dearer than the best are kept as starts, since changes may still win that back. */
const NEAR_BEST = 1.03;
/** After this many random changes in a row that are barred or were tried, a sequence is taken to have no others. */
const MAX_REPEATS = 300;
/** A change must save this share of the cost. Less matters to no plant, and would need finer timings. */
const WORTHWHILE = 1e-5;

/** Null if no sequence was found that keeps the lot limits. */
export function bestTiming(line: Line, bound: Bound, checkpoint: () => void): Timing | null {
  const search = new Search(line, bound, checkpoint);
  for (let limit = 1; limit <= line.maxRunsPerItem && search.allow(limit); limit++) {
    search.tryFamilies();
    search.tryNearbyCounts();
    search.tryChangingRuns();
  }
  return search.finish();
}

class Search {
  #best: Timing | null = null;
  #limit = 0;
  readonly #line: Line;
  readonly #bound: Bound;
  readonly #effort = new Effort();
  readonly #fewest: Counts | null;
  readonly #families: Counts[][];
  readonly #checkpoint: () => void;
  readonly #evens = new Map<string, Even | null>();
  /** What each choice of counts came to, where that was near the best. */
  readonly #arranged = new Map<Even, Timing | null>();
  readonly #timed = new Set<string>();

  constructor(line: Line, bound: Bound, checkpoint: () => void) {
    this.#checkpoint = checkpoint;
    this.#line = line;
    this.#bound = bound;
    this.#fewest = fewestCounts(line);
    this.#families = [
      [line.products.map(() => 1)],
      ...FAMILIES.map((family) => countsIn(family, line, bound)),
    ];
  }

  /** False if the line needs no more runs. */
  allow(limit: number): boolean {
    if (limit > USUAL_RUNS && this.#toBeat() < this.#bound.cost * (1 + LONGER.gap)) return false;
    this.#limit = limit;
    const share = limit < USUAL_RUNS ? SHARES.fewer : limit > USUAL_RUNS ? SHARES.more : SHARES.usual;
    const items = Math.min(
      this.#line.products.length,
      limit > USUAL_RUNS ? ITEMS_FOR_MORE : FULLY_SEARCHED_ITEMS,
    );
    this.#effort.grant(share * WORK_PER_ITEM * items);
    return this.#fewest !== null;
  }

  tryFamilies(): void {
    const isNew = (counts: Counts): boolean => Math.max(1, ...counts) === this.#limit;
    if (this.#fewest && isNew(this.#fewest))
      for (const even of this.#ranked([this.#fewest])) this.#tryCounts(even);

    if (!this.#effort.isWithin(1)) return;
    const atLimits = countsAtLimits(this.#line, this.#bound, this.#limit);
    const rankings = [atLimits, ...this.#families].map((choices) => this.#ranked(choices.filter(isNew)));
    for (let rank = 0; rank < TRIES_PER_FAMILY; rank++)
      for (const even of rankings.flatMap((ranking) => ranking[rank] ?? [])) {
        if (!this.#effort.isWithin(rank > 0 ? STAGE_ENDS.families : 1)) return;
        this.#tryCounts(even);
      }
  }

  /** Goes on from the cheapest choice whose neighbours have not all been tried. */
  tryNearbyCounts(): void {
    const exhausted = new Set<Even>();
    while (this.#goesOn(STAGE_ENDS.counts)) {
      const open = this.#cheapestFirst().find(([even]) => !exhausted.has(even));
      if (!open) return;
      const [from, { cost }] = open;
      const improves = this.#ranked(neighboursOf(from.counts, this.#line.products, this.#limit)).some(
        (even) => !this.#goesOn(STAGE_ENDS.counts) || this.#tryCounts(even) < cost,
      );
      if (!improves) exhausted.add(from);
    }
  }

  /** A short sequence soon runs out of changes. The search then starts again from it twice over, and from the next best. */
  tryChangingRuns(): void {
    const starts = this.#cheapestFirst().map(([, timing]) => timing);
    for (const start of new Set([starts[0], this.#best, ...starts])) {
      if (!start) continue;
      const reached = this.#descend(start);
      const sequence = [...reached.sequence, ...reached.sequence];
      if (this.#isAllowed(sequence)) this.#descend({ ...reached, sequence, length: 2 * reached.length });
    }
  }

  /** A change that costs a little more is followed too, so that the search can leave a dip. */
  #descend(start: Timing): Timing {
    let [current, least] = [start, start];
    for (let repeats = 0; repeats < MAX_REPEATS && this.#goesOn(STAGE_ENDS.runs); repeats++) {
      const sequence = this.#changed(current.sequence);
      // Checking the sequence takes a pass over it for each item.
      this.#effort.spent += 2_000 + 20 * sequence.length * this.#line.products.length;
      if (!this.#isAllowed(sequence) || this.#timed.has(sequence.join())) continue;
      repeats = 0;
      const margin = ((least.cost - this.#bound.cost) * this.#effort.left) / Math.max(1, sequence.length);
      current = this.#time(sequence, current.length, least.cost + margin) ?? current;
      if (current.cost < least.cost) least = current;
    }
    return least;
  }

  #cheapestFirst(): [Even, Timing][] {
    const timed = [...this.#arranged].filter((entry): entry is [Even, Timing] => entry[1] !== null);
    return timed.sort(([, a], [, b]) => a.cost - b.cost);
  }

  /** Leaves out runs that make nothing, and times the rest exactly. */
  finish(): Timing | null {
    const best = this.#best;
    if (!best) return null;
    // The cutoff leaves room for the error of the rough timing. The tolerance is near all that a double can hold.
    const aim = { ...best, cutoff: best.cost * (1 + 10 * WORTHWHILE), tolerance: 1e-13 };
    const exact = (sequence: Sequence): Timing | null =>
      timingOf(this.#line.products, sequence, aim, this.#effort);
    const whole = exact(best.sequence) ?? best;
    // The solver only nears a limit, so an empty run keeps a trace of the cycle's demand.
    const useful = whole.runs.map((run) => lotOf(run) > 1e-7 * run.product.D * whole.length);
    const fewer = whole.sequence.filter((_, place) => useful[place]);
    return (fewer.length < useful.length && this.#isAllowed(fewer) ? exact(fewer) : null) ?? whole;
  }

  #goesOn(stageEnd: number): boolean {
    return this.#effort.isWithin(stageEnd) && this.#toBeat() > this.#bound.cost;
  }

  #toBeat(): number {
    return (this.#best?.cost ?? Infinity) * (1 - (this.#limit > USUAL_RUNS ? LONGER.saving : WORTHWHILE));
  }

  #ranked(choices: Counts[]): Even[] {
    const evens = choices.flatMap((counts) => {
      const key = counts.join();
      // Making a choice and its key is cheap beside its plan, which is one search nested in another.
      this.#effort.spent += 100 * counts.length;
      if (!this.#evens.has(key)) {
        this.#checkpoint();
        this.#evens.set(key, evenPlan(this.#line.products, counts, this.#bound));
        this.#effort.spent += 8_000 * counts.length;
      }
      return this.#evens.get(key) ?? [];
    });
    return [...new Set(evens)].sort((a, b) => a.cost - b.cost);
  }

  /** Infinity for counts that were tried before, or cannot win. */
  #tryCounts(even: Even): number {
    if (this.#arranged.has(even) || even.cost >= this.#toBeat()) return Infinity;
    const sequence = arrange(this.#line.products, even, this.#effort);
    const timing = this.#time(sequence, even.length, NEAR_BEST * this.#toBeat());
    this.#arranged.set(even, timing);
    return timing?.cost ?? Infinity;
  }

  #time(sequence: Sequence, length: number, cutoff: number): Timing | null {
    this.#checkpoint();
    this.#timed.add(sequence.join());
    // A tenth, so that the solver's error cannot pass for a saving.
    const aim = { length, cost: this.#best?.cost ?? this.#bound.cost, cutoff, tolerance: WORTHWHILE / 10 };
    const timing = timingOf(this.#line.products, sequence, aim, this.#effort);
    if (timing && timing.cost < this.#toBeat()) this.#best = timing;
    return timing;
  }

  #changed(sequence: Sequence): Sequence {
    const below = (limit: number): number => this.#effort.below(Math.max(1, limit));
    // Of eight changes, one adds a run, one drops a run, two swap or move it anywhere, and four do so within three
    // places, which upsets the spacing least.
    const [from, kind] = [below(sequence.length), sequence.length === 0 ? 0 : below(8)];
    if (kind === 0) return sequence.toSpliced(from, 0, below(this.#line.products.length));
    if (kind === 1) return sequence.toSpliced(from, 1);
    const changed = [...sequence];
    const to = kind < 4 ? below(sequence.length) : (from + 1 + below(3)) % sequence.length;
    if (kind % 2 === 0) swap(changed, from, to);
    else if (below(2) === 0) move(changed, from, to);
    else move(changed, to, from);
    return changed;
  }

  #isAllowed(sequence: Sequence): boolean {
    return (
      sequence.length <= MAX_RUNS &&
      this.#line.products.every((product, index) => {
        const count = sequence.filter((item) => item === index).length;
        return count <= this.#limit && (count > 0 || mayBeDropped(product));
      })
    );
  }
}
