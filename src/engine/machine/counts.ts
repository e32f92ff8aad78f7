// The choices of run counts that are worth a look.
import { type Bound, pricedOptimum } from "./bound.ts";
import { allowedCycles, type Counts, pricedCost } from "./even.ts";
import { type Line, loadOf, MAX_RUNS_PER_ITEM, mayBeDropped, type Product } from "./line.ts";

/** Past this, one timing takes too much of the search's work. */
export const MAX_RUNS = 400;

/** Any length is then within 3% of one that is tried, and an item's cost is flat so near its best cycle. */
const LENGTH_STEP = 1.06;
/** Spans lengths of about 6,000 to 1, and bounds the work where the items' cycles lie further apart. */
const MAX_LENGTHS = 150;
/** An item that only just pays at the bound's price is tried both ways. A real schedule's price can lie further off. */
const PRICE_FACTORS = [1, 0.97, 1.03, 0.8, 1.25, 2];

/** As many as every item of a large line can have. */
const FEW_RUNS = 8;
/** Limits that meet exactly may cross by this much. */
const ROUNDING = 1e-12;

const upTo = (top: number): number[] => Array.from({ length: top }, (_, index) => index + 1);

/** Sets of counts, from the smallest up. */
export const FAMILIES = [
  // Counts that divide one another interleave best. The powers of 2 and their triples have many divisors for their size.
  ...[1, 2, 3, 4, 6, 8, 12, 16, 24, 32].map((top) => upTo(top).filter((count) => top % count === 0)),
  // Every count up to a top fits each item better, but interleaves worse.
  ...[4, 8, MAX_RUNS_PER_ITEM].map(upTo),
];

/** For a range of cycle lengths and prices, each item's best count in the family. */
export function countsIn(family: number[], { products }: Line, bound: Bound): Counts[] {
  const found = new Map<string, Counts>();
  const most = family.at(-1) as number;
  for (const price of new Set(PRICE_FACTORS.map((factor) => factor * bound.price))) {
    const cycles = products.flatMap((product) => pricedOptimum(product, price).cycle ?? []);
    // The most frequent runs go from half the shortest of the items' own cycles to half again the longest.
    const longest = 1.5 * most * Math.max(0, ...cycles);
    let length = (most * Math.min(...cycles)) / 2;
    for (let step = 0; step < MAX_LENGTHS && length <= longest; step++, length *= LENGTH_STEP) {
      const counts = lowestTerms(products.map((product) => bestCount(product, family, length, price)));
      if (isAllowed(counts)) found.set(counts.join(), counts);
    }
  }
  return [...found.values()];
}

function bestCount(product: Product, family: number[], length: number, price: number): number {
  const [shortest, longest] = allowedCycles(product);
  // Where no count keeps the lot limits at this length, the nearest may at another.
  let best = { count: 0, miss: mayBeDropped(product) ? 1 : Infinity, cost: product.C1 * product.D };
  for (const count of family) {
    const T = length / count;
    const miss = Math.max(1, shortest / T, T / longest);
    const cost = pricedCost(product, T, price);
    if (miss < best.miss || (miss === best.miss && cost < best.cost)) best = { count, miss, cost };
  }
  return best.count;
}

/** Counts that keep the narrowest lot limits exactly, which a grid of lengths would step over. */
export function countsAtLimits({ products }: Line, bound: Bound, limit: number): Counts[] {
  const cycles = new Set(products.flatMap(allowedCycles).filter((cycle) => cycle > 0 && cycle < Infinity));
  // Where a cycle would have too many runs, those items yield that their lot limits allow to.
  const within = (top: number, length: number): Counts =>
    products.map((product) => {
      const needed = Math.ceil(length / allowedCycles(product)[1]);
      return bestCount(product, upTo(Math.min(limit, Math.max(top, needed))), length, bound.price);
    });
  return [...cycles]
    .flatMap((cycle) => [...upTo(Math.min(limit - 1, FEW_RUNS)), limit].map((count) => count * cycle))
    .flatMap((length) => [limit, Math.min(limit, FEW_RUNS)].map((top) => lowestTerms(within(top, length))))
    .filter(isAllowed);
}

/**
 * The fewest runs that keep every lot limit and fit the machine, with all items dropped that may be. Since stock may be
 * left, any order of them can be followed, so a line has a schedule exactly if its limit allows these.
 */
export function fewestCounts({ products }: Line): Counts | null {
  const firm = products.filter((product) => !mayBeDropped(product));
  const longestOf = (product: Product): number => allowedCycles(product)[1];
  // For given counts the longest cycle leaves the most time for setups, and some largest lot sets that length.
  const limits = firm.map(longestOf).filter((cycle) => cycle < Infinity);
  if (limits.length === 0) return products.map((product) => (mayBeDropped(product) ? 0 : 1));
  const lengths = limits.flatMap((cycle) => upTo(MAX_RUNS_PER_ITEM).map((count) => count * cycle));
  for (const length of lengths.sort((a, b) => a - b)) {
    const countOf = (product: Product): number =>
      mayBeDropped(product) ? 0 : Math.max(1, Math.ceil(length / longestOf(product) - ROUNDING));
    const setups = firm.reduce((time, product) => time + countOf(product) * product.tau, 0);
    const fits =
      setups <= length * (1 - loadOf(firm)) &&
      firm.every((product) => countOf(product) * allowedCycles(product)[0] <= length * (1 + ROUNDING));
    if (fits) return isAllowed(products.map(countOf)) ? products.map(countOf) : null;
  }
  return null;
}

/** One item made more often, less often, or not at all. */
export function neighboursOf(counts: Counts, products: Product[], maxRunsPerItem: number): Counts[] {
  const doubled = counts.map((count) => 2 * count);
  const bases = Math.max(...doubled) <= maxRunsPerItem ? [counts, doubled] : [counts];
  return bases
    .flatMap((base) =>
      products.flatMap((product, index) => {
        const count = base[index] as number;
        const near = count === 0 ? [1, ...base] : [0, count - 1, count + 1, count / 2, count * 2];
        return [...new Set(near)]
          .filter((other) => other !== count && Number.isInteger(other) && other <= maxRunsPerItem)
          .filter((other) => other > 0 || mayBeDropped(product))
          .map((other) => lowestTerms(base.with(index, other)));
      }),
    )
    .filter(isAllowed);
}

function isAllowed(counts: Counts): boolean {
  return counts.reduce((sum, count) => sum + count, 0) <= MAX_RUNS;
}

function lowestTerms(counts: Counts): Counts {
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  const divisor = counts.reduce(gcd) || 1;
  return counts.map((count) => count / divisor);
}
