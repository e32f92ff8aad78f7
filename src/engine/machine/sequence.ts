// Puts runs in an order that spaces each item's own as evenly as it can. Here every run of an item takes equally long.
import type { Effort } from "./effort.ts";
import { type Even, shortShare } from "./even.ts";
import type { Product } from "./line.ts";

/** The item of each run, by its place in the line. */
export type Sequence = number[];

/** Tries grow with the runs, so that each is moved about as often. The number was found by trial. */
const TRIES_PER_RUN = 150;
/** Idle time is cut up so that it can even out several gaps. More pieces make `smooth` slower. */
const IDLE_PIECES_PER_ROUND = 3;

/** A run, or a piece of idle time. Times are shares of the cycle. */
interface Block {
  count: number;
  duration: number;
  /** The cost of the square of a gap between two of them. */
  weight: number;
}

export function arrange(products: Product[], even: Even, effort: Effort): Sequence {
  const blocks = blocksOf(products, even);
  const rounds = Math.max(...even.counts);
  if (rounds === 0) return [];
  const idle = 1 - blocks.reduce((sum, { count, duration }) => sum + count * duration, 0);
  // Idle time under a thousandth of the cycle is too little to even out a gap.
  const pieces = idle > 1e-3 && rounds > 1 ? rounds * IDLE_PIECES_PER_ROUND : 0;
  const idleBlocks = Array.from({ length: pieces }, () => ({ count: 1, duration: idle / pieces, weight: 0 }));
  blocks.push(...idleBlocks);

  const packed = pack(blocks, rounds);
  return (rounds > 1 ? smooth(packed, blocks, effort) : packed).filter((block) => block < products.length);
}

function blocksOf(products: Product[], { counts, length, price }: Even): Block[] {
  return products.map((product, index) => {
    const count = counts[index] as number;
    if (count === 0) return { count, duration: 0, weight: 0 };
    const { D, r, h, b, lost, tau, lots } = product;
    const short = shortShare(product, length / count, price);
    // A stockout takes up part of an uneven gap, and a lot limit may forbid one.
    // It softens h to h·b/(h + b). The h/10 keeps some weight where waiting is nearly free.
    const stiffness = short > 0 && lots === null ? (h * (b + h / 10)) / (h + b) : h;
    return { count, duration: tau / length + (r * (1 - lost * short)) / count, weight: D * stiffness };
  });
}

/** Deals each item to evenly spaced rounds, where they are emptiest. The frequent and the long go first. */
function pack(blocks: Block[], roundCount: number): Sequence {
  const rounds = Array.from({ length: roundCount }, () => ({ load: 0, runs: [] as Sequence }));
  const inTurn = [...blocks.entries()].sort(
    ([, a], [, b]) =>
      b.count - a.count || Math.sign(b.weight) - Math.sign(a.weight) || b.duration - a.duration,
  );
  for (const [index, { count, duration }] of inTurn) {
    const choices = rounds.map((_, offset) => {
      const chosen = Array.from(
        { length: count },
        (_, run) =>
          rounds[(offset + Math.floor((run * roundCount) / count)) % roundCount] as (typeof rounds)[0],
      );
      return { chosen, load: chosen.reduce((sum, { load }) => sum + load * load, 0) };
    });
    for (const round of choices.reduce((a, b) => (b.load < a.load ? b : a)).chosen) {
      round.load += duration;
      round.runs.push(index);
    }
  }
  return rounds.flatMap(({ runs }) => runs);
}

/** Threshold accepting: a random move stays unless it costs more than a margin, which shrinks to nothing. */
function smooth(start: Sequence, blocks: Block[], effort: Effort): Sequence {
  const unevenness = unevennessOf(blocks);
  const size = start.length;
  const order = Int32Array.from(start);
  const tries = TRIES_PER_RUN * size;
  let [best, cost] = [start, unevenness(order)];
  let least = cost;
  for (let left = tries; left > 0 && least > 0; left--) {
    const from = effort.below(size);
    // Half the tries stay within three places, which upsets the spacing least.
    const to = effort.below(2) === 0 ? effort.below(size) : (from + 1 + effort.below(3)) % size;
    const change = effort.below(2) === 0 ? swap : move;
    change(order, from, to);
    const tried = unevenness(order);
    if (tried > cost + (least * left) / (tries * size)) change(order, to, from);
    else cost = tried;
    // A gain within rounding is none.
    if (cost < least * (1 - 1e-9)) [best, least] = [Array.from(order), cost];
  }
  // Each try passes over the order, and has a fixed cost for its random numbers.
  effort.spent += tries * (4 * size + 100);
  return best;
}

/** Σ weight·(gap − 1/count)², over the gaps from each run to its item's next. */
function unevennessOf(blocks: Block[]): (order: Int32Array) => number {
  const durations = Float64Array.from(blocks, ({ duration }) => duration);
  const weights = Float64Array.from(blocks, ({ weight }) => weight);
  const whole = blocks.reduce((sum, { count, duration }) => sum + count * duration, 0);
  const evenGaps = Float64Array.from(blocks, ({ count }) => whole / count);
  const latest = new Float64Array(blocks.length);
  return (order) => {
    let [time, sum] = [-whole, 0];
    for (let at = 0; at < order.length; at++) {
      const block = order[at] as number;
      latest[block] = time;
      time += durations[block] as number;
    }
    for (let at = 0; at < order.length; at++) {
      const block = order[at] as number;
      const excess = time - (latest[block] as number) - (evenGaps[block] as number);
      sum += (weights[block] as number) * excess * excess;
      latest[block] = time;
      time += durations[block] as number;
    }
    return sum;
  };
}

type Order = Int32Array | Sequence;

export function swap(order: Order, from: number, to: number): void {
  const held = order[from] as number;
  order[from] = order[to] as number;
  order[to] = held;
}

export function move(order: Order, from: number, to: number): void {
  const step = from < to ? 1 : -1;
  for (let at = from; at !== to; at += step) swap(order, at, at + step);
}
