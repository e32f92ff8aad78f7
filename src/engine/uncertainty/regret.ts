// What a fixed plan costs more than the optimum, in one case and in the worst.
import {
  bestCandidate,
  type Candidate,
  cycleCosts,
  type Model,
  modelOf,
  type Stockout,
  stockoutOf,
  totalOf,
} from "../cycle/index.ts";
import { lowestBetween } from "../support/index.ts";
import type { Guesses } from "./ranges.ts";
import type { RangeInput } from "./types.ts";

/** The regret can peak anywhere in β, so its range is scanned at this many steps, and each peak is then narrowed down. */
const SCAN_STEPS = 40;
const PEAK_TOLERANCE = 1e-6;

/** A lot, and the wait in periods from running out to the start of the run. A lot of 0 loses all sales. */
export interface Plan {
  lotSize: number;
  wait: number;
}

export interface Case {
  model: Model;
  beta: number;
  stockout: Stockout;
  best: Candidate;
}

export interface Worst {
  case: Case;
  regret: number;
}

export function caseOf(model: Model, beta: number): Case {
  return { model, beta, stockout: stockoutOf(model, beta), best: bestCandidate(model, beta) };
}

export function ownPlan({ best, stockout }: Case): Plan {
  return { lotSize: best.lotSize, wait: stockout.u * best.s };
}

/** Γ, with s = t/u and x = Q/D − (1 − λ)·s. */
export function costIn({ model, stockout }: Case, lotSize: number, wait: number): number {
  if (lotSize === 0) return model.C1 * model.D;
  const s = wait / stockout.u;
  return totalOf(cycleCosts(model, stockout, Math.max(0, lotSize / model.D - stockout.kept * s), s));
}

export function regretIn(one: Case, lotSize: number, wait: number): number {
  return costIn(one, lotSize, wait) - one.best.totalCost;
}

export function betasOver({ from, to }: RangeInput): number[] {
  if (from === to) return [from];
  return Array.from({ length: SCAN_STEPS + 1 }, (_, step) =>
    step === SCAN_STEPS ? to : from + ((to - from) * step) / SCAN_STEPS,
  );
}

/** Every case of some ranges. */
export class Cases {
  /** Cases along β, for each end of each cost's range. A regret is convex in the costs, so it is worst at an end. */
  readonly #scans: Case[][];

  constructor({ parameters, beta, backorderCost, lostSaleCost }: Guesses) {
    const ends = (range: RangeInput | null): (number | null)[] =>
      range ? [...new Set([range.from, range.to])] : [null];
    const models = ends(backorderCost).flatMap((Cb) =>
      ends(lostSaleCost).map((C1) => modelOf({ ...parameters, backorderCost: Cb, lostSaleCost: C1 })),
    );
    this.#scans = models.map((model) => betasOver(beta).map((value) => caseOf(model, value)));
  }

  get corners(): Case[] {
    return this.#scans.flatMap((scan) => scan.filter((_, index) => index === 0 || index === scan.length - 1));
  }

  /** The longest wait after which a run still clears its backlog at every β. Most wait at the highest. */
  longestWait(lotSize: number): number {
    const { model, stockout } = this.#scans[0]?.at(-1) as Case;
    return (lotSize * stockout.u) / (model.D * stockout.kept);
  }

  worstFor({ lotSize, wait }: Plan): Worst {
    const peaks = this.#scans.flatMap((scan) => {
      const regrets = scan.map((one) => regretIn(one, lotSize, wait));
      return scan.flatMap((one, index): Worst | never[] => {
        const regret = regrets[index] as number;
        if (regret <= (regrets[index - 1] ?? -Infinity) || regret < (regrets[index + 1] ?? -Infinity))
          return [];
        const [from, to] = [(scan[index - 1] ?? one).beta, (scan[index + 1] ?? one).beta];
        const peak = lowestBetween(
          (beta) => -regretIn(caseOf(one.model, beta), lotSize, wait),
          from,
          to,
          PEAK_TOLERANCE * (to - from),
        );
        return -peak.value > regret
          ? { case: caseOf(one.model, peak.at), regret: -peak.value }
          : { case: one, regret };
      });
    });
    return peaks.reduce((worst, peak) => (peak.regret > worst.regret ? peak : worst));
  }
}
