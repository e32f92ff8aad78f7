// The lower bound. With a price μ on a period of machine time, each item is the one-item model again.
import { bestCandidate, modelOf } from "../cycle/index.ts";
import { mayBeDropped, type Product } from "./line.ts";

const BISECTIONS = 80;

export interface Bound {
  cost: number;
  /** μ: what a period of machine time is worth. */
  price: number;
}

export interface Priced {
  /** With the machine's time paid for. */
  cost: number;
  /** Of the machine. */
  share: number;
  /** Null if the item is dropped. */
  cycle: number | null;
}

/** The optimum with C0 + μτ for C0 and C1 − μ/P for C1, plus the constant μ·r. */
export function pricedOptimum(product: Product, price: number): Priced {
  const { D, r, C0, C1, tau, parameters } = product;
  const dropped = { cost: C1 * D, share: 0, cycle: null };
  const lostSaleCost = mayBeDropped(product) ? C1 - (price * r) / D : null;
  if (lostSaleCost !== null && lostSaleCost <= 0) return dropped;

  const model = modelOf({ ...parameters, setupCost: C0 + price * tau, lostSaleCost }, product.lots);
  const { policy, totalCost, lotSize, x, s } = bestCandidate(model, parameters.beta ?? 0);
  if (policy === "LOSE_ALL_SALES") return dropped;
  return { cost: totalCost + price * r, share: (tau + (r * lotSize) / D) / (x + s), cycle: x + s };
}

/** The sum of the priced optima, less μ, is concave in μ. It peaks where their shares just fill the machine. */
export function lowerBound(products: Product[]): Bound {
  const total = (price: number, part: "cost" | "share"): number =>
    products.reduce((sum, product) => sum + pricedOptimum(product, price)[part], 0);
  const fits = (price: number): boolean => total(price, "share") <= 1;
  if (fits(0)) return { cost: total(0, "cost"), price: 0 };

  let [low, high] = [0, total(0, "cost")];
  for (let count = 0; count < BISECTIONS && !fits(high); count++) [low, high] = [high, 4 * high];
  for (let count = 0; count < BISECTIONS; count++) {
    const middle = (low + high) / 2;
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return { cost: total(high, "cost") - high, price: high };
}
