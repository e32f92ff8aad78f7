// Mehrotra's primal-dual interior-point method, for the one convex shape that a timing has. It needs no feasible start.
import type { Effort } from "./effort.ts";
import { addTo, dot, type Row, Skyline } from "./skyline.ts";

/** The method as a rule needs a few dozen steps at most. This ends one that has stalled. */
const MAX_ITERATIONS = 70;
/** How far a limit may be broken: above rounding, and below the play that timing.ts gives a lot. */
const FEASIBLE = 1e-11;

/** Minimise linear(v) + Σ weight·row(v)²/z with every limit(v) ≥ 0. The last variable is z, and stays positive. */
export interface Program {
  /** Scaled so that z and the cost are near 1. */
  start: Float64Array;
  linear: Row;
  squares: { row: Row; weight: number }[];
  limits: Row[];
}

export interface StoppingRule {
  /** How far above the least the value may be. */
  tolerance: number;
  /** The search gives up once the least is known to be above this. */
  cutoff: number;
}

interface Limit {
  row: Row;
  slack: number;
  dual: number;
  /** limit(v) − slack. */
  residual: number;
  /** What slack·dual should become. */
  target: number;
  slackStep: number;
  dualStep: number;
}

/** Null if no point keeps the limits, or none gets under the cutoff. */
export function minimise(
  program: Program,
  { tolerance, cutoff }: StoppingRule,
  effort: Effort,
): Float64Array | null {
  const point = program.start.slice();
  const z = point.length - 1;
  const objective = new Objective(program);
  const matrix = new Skyline(point.length, [...objective.rows, ...program.limits]);
  const [gradient, step] = [new Float64Array(point.length), new Float64Array(point.length)];
  const limits = program.limits.map((row): Limit => {
    // Start well inside, with a slack on the scale of one run's share, and a gap of a tenth of the cost.
    // The halves are placeholders, which are set before they are read.
    const slack = Math.max(dot(row, point) + row.constant, 0.3 / point.length);
    const dual = 0.1 / (slack * program.limits.length);
    return { row, slack, dual, residual: 0.5, target: 0.5, slackStep: 0.5, dualStep: 0.5 };
  });

  /** Finds Newton's step towards the targets, and returns how much of it keeps everything positive. */
  function aim(): number {
    for (let i = 0; i <= z; i++) step[i] = -(gradient[i] as number);
    for (const { row, slack, dual, residual, target } of limits)
      addTo(step, row, (target - dual * residual) / slack);
    matrix.solve(step);
    // The 2 lets z fall by at most half in a step, since the cost divides by it.
    let fall = (-2 * (step[z] as number)) / (point[z] as number);
    for (const limit of limits) {
      limit.slackStep = dot(limit.row, step) + limit.residual;
      limit.dualStep = (limit.target - limit.dual * limit.slackStep) / limit.slack - limit.dual;
      fall = Math.max(fall, -limit.slackStep / limit.slack, -limit.dualStep / limit.dual);
    }
    // Stop just short of the nearest limit, as the method must. The 0.5 only avoids a division by 0.
    return Math.min(1, 0.995 / Math.max(fall, 0.5));
  }

  let feasible: Float64Array | null = null;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    // One factorisation, the passes over the limits, and a fixed cost.
    effort.spent += matrix.work + 250 * limits.length + 2_000;
    matrix.clear();
    const value = objective.expand(point, gradient, matrix);
    let [gap, violation, lagrangian] = [0, 0, value];
    step.set(gradient);
    for (const limit of limits) {
      const { row, slack, dual } = limit;
      const level = dot(row, point) + row.constant;
      limit.residual = level - slack;
      limit.target = 0;
      gap += slack * dual;
      lagrangian -= level * dual;
      violation = Math.max(violation, -level);
      matrix.addOuter(row, dual / slack);
      addTo(step, row, -dual);
    }
    // The variables are shares, so the Lagrangian is about this near to its own least, which is a lower bound.
    const dualError = step.reduce((sum, slope) => sum + Math.abs(slope), 0);
    // A gap that grows so large means that no point keeps the limits.
    if (!(lagrangian - dualError <= cutoff) || gap > 1e9) return feasible;
    if (violation <= FEASIBLE && value <= cutoff) feasible = point.slice();
    // Rounding keeps the slope from falling as far as the gap can.
    if (violation <= FEASIBLE && gap <= tolerance && dualError <= Math.max(tolerance, 1e-7)) break;
    // Beside a cost near 1, a double cannot show any further gain.
    if (gap < 1e-18) break;

    matrix.factorise();
    const reach = aim();
    const gapAhead = limits.reduce(
      (sum, { slack, dual, slackStep, dualStep }) =>
        sum + (slack + reach * slackStep) * (dual + reach * dualStep),
      0,
    );
    const shrink = Math.min(1, gapAhead / gap);
    // A gap that closed far ahead of the slope would pin the point to the wrong limits.
    // The cube is Mehrotra's rule. The floors, found by trial, keep the gap from falling over 1,000-fold in a step.
    const centre =
      (Math.max(shrink * shrink * shrink, 1e-3, Math.min(0.5, (1e-3 * dualError) / gap)) * gap) /
      limits.length;
    for (const limit of limits) limit.target = centre - reach * limit.slackStep * limit.dualStep;

    const share = aim();
    for (let i = 0; i <= z; i++) (point[i] as number) += share * (step[i] as number);
    for (const limit of limits) {
      limit.slack += share * limit.slackStep;
      limit.dual += share * limit.dualStep;
    }
  }
  return feasible;
}

/** With ratio = row(v)/z, a square's Hessian is 2·weight/z times the outer product of (row, −ratio). */
class Objective {
  readonly rows: Row[];
  readonly #program: Program;

  constructor(program: Program) {
    const z = program.start.length - 1;
    this.#program = program;
    this.rows = program.squares.map(({ row }) => ({ at: [...row.at, z], by: [...row.by, 0], constant: 0 }));
  }

  /** Returns the value, sets the gradient, and adds the Hessian to the matrix. */
  expand(point: Float64Array, gradient: Float64Array, matrix: Skyline): number {
    const { linear, squares } = this.#program;
    const z = point.length - 1;
    const scale = point[z] as number;
    let value = dot(linear, point) + linear.constant;
    addTo(gradient.fill(0), linear, 1);
    squares.forEach(({ row, weight }, index) => {
      const ratio = (dot(row, point) + row.constant) / scale;
      const curved = this.rows[index] as Row;
      curved.by[row.by.length] = -ratio;
      value += weight * ratio * ratio * scale;
      addTo(gradient, row, 2 * weight * ratio);
      (gradient[z] as number) -= weight * ratio * ratio;
      matrix.addOuter(curved, (2 * weight) / scale);
    });
    return value;
  }
}
