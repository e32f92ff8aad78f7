// The choices of run counts that are worth a look.
import { type Bound, pricedOptimum } from "./bound.ts";
import { allowedCycles, type Counts, pricedCost } from "./even.ts";
import { type Line, mayBeDropped, type Product } from "./line.ts";

/** Past this, one timing takes too much of the search's work. */
export const MAX_RUNS = 400;

/** Any length is then within 3% of one that is tried, and an item's cost is flat so near its best cycle. */
const LENGTH_STEP = 1.06;
/** Spans lengths of about 6,000 to 1, and bounds the work where the items' cycles lie further apart. */
const MAX_LENGTHS = 150;
/** An item that only just pays at the bound's price is tried both ways. A real schedule's price can lie further off. */
const PRICE_FACTORS = [1, 0.97, 1.03, 0.8, 1.25, 2];

const upTo = (top: number): number[] => Array.from({ length: top }, (_, index) => index + 1);

/** Sets of counts, from the smallest up. Counts that divide one another interleave best. */
export function familiesOf(maxRuns: number): number[][] {
  const families = new Map<string, number[]>();
  const add = (family: number[]): void => void families.set(family.join(), family);
  // The powers of 2 and their triples: numbers with many divisors for their size.
  for (const top of [1, 2, 3, 4, 6, 8, 12, 16, 24, 32].filter((top) => top <= maxRuns))
    add(upTo(top).filter((count) => top % count === 0));
  // Then every count up to a top, which fits each item better but interleaves worse.
  for (const top of [4, 8, maxRuns]) add(upTo(Math.min(top, maxRuns)));
  return [...families.values()];
}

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
export function countsAtLimits({ products, maxRunsPerItem }: Line, bound: Bound): Counts[] {
  const family = upTo(maxRunsPerItem);
  const limits = new Set(products.flatMap(allowedCycles).filter((cycle) => cycle > 0 && cycle < Infinity));
  return [...limits]
    .flatMap((cycle) =>
      family.map((count) =>
        lowestTerms(products.map((product) => bestCount(product, family, count * cycle, bound.price))),
      ),
    )
    .filter(isAllowed);
}

/** One item made more often, less often, or not at all. */
export function neighboursOf(counts: Counts, { products, maxRunsPerItem }: Line): Counts[] {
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
