import { POLICIES } from "../cycle/index.ts";
import { InputError, type Parameters, periodsPerYear, type Problem } from "../input/index.ts";
import { columnsFor, fillColumns } from "./columns.ts";
import { type Grid, readGrid } from "./grid.ts";
import type { GridInput, SweepColumns } from "./types.ts";

export const MAX_TOTALS_POINTS = 10_000;

/** Many items at one β and ρ. */
export interface TotalsPoint {
  rho: number;
  beta: number;
  annualCost: number;
  meetAllCount: number;
  backorderCount: number;
  loseAllCount: number;
}

/** The sum of many items' sweeps over one grid. Its ρ is 1 unless it says otherwise, and bears only on FIFO items. */
export class SweepTotals {
  readonly #grid: Grid;
  readonly #columns: SweepColumns;
  readonly #annualCosts: Float64Array;
  /** For each point, a count for each policy. */
  readonly #counts: Uint32Array;

  /** @throws {InputError} naming every bad field of the grid. */
  constructor(grid: GridInput) {
    const problems: Problem[] = [];
    this.#grid = readGrid(grid, { rho: 1, backorderModel: "FIFO" }, MAX_TOTALS_POINTS, problems);
    if (problems.length > 0) throw new InputError(problems);
    this.#columns = columnsFor(this.#grid);
    this.#annualCosts = new Float64Array(this.pointCount);
    this.#counts = new Uint32Array(POLICIES.length * this.pointCount);
  }

  get pointCount(): number {
    return this.#columns.policy.length;
  }

  /** Takes checked parameters with both shortage costs. */
  add(parameters: Parameters): void {
    fillColumns(this.#columns, parameters, this.#grid);
    const { policy, totalCost } = this.#columns;
    const [annualCosts, counts, policyCount] = [this.#annualCosts, this.#counts, POLICIES.length];
    const perYear = periodsPerYear(parameters);
    for (let at = 0; at < policy.length; at++) {
      (annualCosts[at] as number) += (totalCost[at] as number) * perYear;
      (counts[policyCount * at + (policy[at] as number)] as number)++;
    }
  }

  get points(): TotalsPoint[] {
    return Array.from(this.#annualCosts, (annualCost, at) => {
      const [meetAllCount = 0, backorderCount = 0, loseAllCount = 0] = this.#counts.subarray(
        POLICIES.length * at,
      );
      const [rho, beta] = [this.#columns.rho[at] as number, this.#columns.beta[at] as number];
      return { rho, beta, annualCost, meetAllCount, backorderCount, loseAllCount };
    });
  }
}
