// A value that must keep to a bound is moved onto it only if it missed by rounding. A larger miss is a fault, and stays in sight.

/** As a share of `scale`. The schedule's solver, the least exact of our methods, is good to about a tenth of it. */
const ROUNDING = 1e-9;

export function notBelow(bound: number, value: number, scale = Math.abs(bound)): number {
  return value < bound && bound - value <= ROUNDING * scale ? bound : value;
}

export function notAbove(bound: number, value: number, scale = Math.abs(bound)): number {
  return value > bound && value - bound <= ROUNDING * scale ? bound : value;
}
