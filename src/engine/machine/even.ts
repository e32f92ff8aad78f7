// What a choice of run counts would cost if each item's runs could be equal and evenly spaced. No order of those
// runs costs less, so this ranks the choices and rules most of them out.
import { lowestBetween } from "../support/index.ts";
import type { Bound } from "./bound.ts";
import { mayRunShort, type Product } from "./line.ts";

/** The runs of each item in a cycle. An item with none is dropped. */
export type Counts = number[];

export interface Even {
  counts: Counts;
  cost: number;
  /** The length of the whole cycle, in periods. */
  length: number;
  price: number;
}

/** The times from one run to the next that the lot limits allow. A stockout stretches what a lot covers. */
export function allowedCycles(product: Product): [shortest: number, longest: number] {
  const { D, kept, minLot, maxLot } = product;
  return [minLot / D, maxLot / (D * (mayRunShort(product) ? kept : 1))];
}

/** The best 1 − F for runs that are T apart, at this price of machine time. */
export function shortShare(product: Product, T: number, price: number): number {
  if (!mayRunShort(product)) return 0;
  const { D, r, h, b, C1, lost, minLot, maxLot } = product;
  let share = (h * T - lost * (C1 - (price * r) / D)) / ((h + b) * T);
  if (lost > 0)
    share = Math.min(Math.max(share, (1 - maxLot / (D * T)) / lost), (1 - minLot / (D * T)) / lost);
  return Math.min(Math.max(share, 0), 1);
}

/** Γ for runs that are T apart, with the machine's time paid for. */
export function pricedCost(product: Product, T: number, price: number): number {
  const { D, r, h, b, C0, C1, lost, tau } = product;
  const short = shortShare(product, T, price);
  const stock = (D * T * (h * (1 - short) * (1 - short) + b * short * short)) / 2;
  return (C0 + price * tau) / T + stock + lost * C1 * D * short + price * r * (1 - lost * short);
}

/** Null if the lot limits allow no common cycle. */
export function evenPlan(products: Product[], counts: Counts, bound: Bound): Even | null {
  const made = products.flatMap((product, index) => {
    const count = counts[index] as number;
    return count > 0 ? { product, count } : [];
  });
  const dropped = products.reduce(
    (cost, { C1, D }, index) => (counts[index] === 0 ? cost + C1 * D : cost),
    0,
  );
  if (made.length === 0) return { counts, cost: dropped, length: 1, price: 0 };

  let [shortest, longest, setupCost, setupTime, holding] = [0, Infinity, 0, 0, 0];
  for (const { product, count } of made) {
    const [low, high] = allowedCycles(product);
    shortest = Math.max(shortest, count * low);
    longest = Math.min(longest, count * high);
    setupCost += count * product.C0;
    setupTime += count * product.tau;
    holding += (product.h * product.D) / (2 * count);
  }
  // Limits that meet exactly may cross by rounding.
  if (shortest > longest * (1 + 1e-12)) return null;

  // The cost is convex in the number of cycles a period. Shortages only make the best cycle longer.
  function bestAt(price: number): { at: number; value: number } {
    const unshort = Math.sqrt(holding / (setupCost + price * setupTime));
    // So the best rate is at most `unshort`, and twice that keeps it clear of the end of the range.
    const most = Math.max(Math.min(2 * unshort, 1 / shortest), 1 / longest);
    const cost = (rate: number): number => {
      let sum = dropped - price;
      for (const { product, count } of made) sum += pricedCost(product, 1 / (rate * count), price);
      return sum;
    };
    // A rate of 0 has no cost to compare, so the range stops short of it. The cost is flat at its least, so five
    // digits of the rate are plenty.
    return lowestBetween(cost, Math.max(1 / longest, most * 1e-4), most, most * 1e-5);
  }
  // A generous ceiling, on the scale of the bound. Every price gives a lower bound, so a rough one does no harm.
  const highest = 4 * (bound.price + bound.cost);
  const { at: price } = lowestBetween((price) => -bestAt(price).value, 0, highest, highest * 1e-4);
  const { at: rate, value: cost } = bestAt(price);
  return { counts, cost, length: 1 / rate, price };
}
