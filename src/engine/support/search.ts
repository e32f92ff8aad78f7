const GOLDEN = (3 - Math.sqrt(5)) / 2;
const MAX_STEPS = 200;

export interface Lowest {
  at: number;
  value: number;
}

/**
 * The lowest point, ends included, of a function that falls and then rises. `at` is found to within `tolerance`.
 * This is Brent's method: parabolas where they make progress, and golden sections where they do not.
 */
export function lowestBetween(
  f: (at: number) => number,
  from: number,
  to: number,
  tolerance: number,
): Lowest {
  let [low, high] = [from, to];
  // The best point so far, the second best, and the one before that.
  let x = low + GOLDEN * (high - low);
  let fx = f(x);
  let [w, fw, v, fv] = [x, fx, x, fx];
  let [step, stepBefore] = [0, 0];

  for (let count = 0; count < MAX_STEPS; count++) {
    const middle = (low + high) / 2;
    const least = tolerance + 2 * Number.EPSILON * Math.abs(x);
    if (Math.abs(x - middle) <= 2 * least - (high - low) / 2) break;

    const [r, q] = [(x - w) * (fx - fv), (x - v) * (fx - fw)];
    const toVertex = ((x - v) * q - (x - w) * r) / (2 * (r - q));
    if (
      Math.abs(stepBefore) > least &&
      Math.abs(toVertex) < Math.abs(stepBefore) / 2 &&
      x + toVertex > low &&
      x + toVertex < high
    ) {
      stepBefore = step;
      const isAtEdge = Math.min(x + toVertex - low, high - x - toVertex) < 2 * least;
      step = isAtEdge ? (x < middle ? least : -least) : toVertex;
    } else {
      stepBefore = (x < middle ? high : low) - x;
      step = GOLDEN * stepBefore;
    }
    const u = x + (Math.abs(step) >= least ? step : step > 0 ? least : -least);
    const fu = f(u);

    if (fu <= fx) {
      if (u < x) high = x;
      else low = x;
      [v, fv, w, fw, x, fx] = [w, fw, x, fx, u, fu];
    } else {
      if (u < x) low = u;
      else high = u;
      if (fu <= fw || w === x) [v, fv, w, fw] = [w, fw, u, fu];
      else if (fu <= fv || v === x || v === w) [v, fv] = [u, fu];
    }
  }
  // An end that the search never left is tried too.
  const [atFrom, atTo] = [low === from ? f(from) : Infinity, high === to ? f(to) : Infinity];
  if (atFrom <= Math.min(fx, atTo)) return { at: from, value: atFrom };
  return atTo < fx ? { at: to, value: atTo } : { at: x, value: fx };
}

/** The same where the lowest point may be far off: it walks downhill from `start`, in steps that double. */
export function lowestNear(
  f: (at: number) => number,
  {
    start,
    step,
    from = -Infinity,
    to = Infinity,
  }: { start: number; step: number; from?: number; to?: number },
  tolerance: number,
): Lowest {
  const clamp = (at: number): number => Math.min(to, Math.max(from, at));
  let [here, value] = [clamp(start), f(clamp(start))];
  const ends = [-1, 1].map((side) => clamp(here + side * step)) as [number, number];
  for (const side of [0, 1] as const) {
    let hasMoved = false;
    for (let next = f(ends[side]), length = 2 * step; next < value; next = f(ends[side]), length *= 2) {
      [ends[1 - side], here, value, hasMoved] = [here, ends[side], next, true];
      ends[side] = clamp(here + (side === 0 ? -length : length));
    }
    if (hasMoved) break;
  }
  const found = lowestBetween(f, ends[0], ends[1], tolerance);
  return found.value < value ? found : { at: here, value };
}
