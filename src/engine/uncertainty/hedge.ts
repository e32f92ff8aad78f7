import { bestMeetingDemand, meetAllDemand, modelOf, type Policy } from "../cycle/index.ts";
import { lotAbove, lotBelow, type ParametersInput } from "../input/index.ts";
import { lowestBetween, lowestNear } from "../support/index.ts";
import { explainHedge } from "./hedge-words.ts";
import { readGuesses } from "./ranges.ts";
import {
  betasOver,
  type Case,
  caseOf,
  Cases,
  costIn,
  ownPlan,
  type Plan,
  regretIn,
  type Worst,
} from "./regret.ts";
import type { Hedge, RangeInput, RangesInput } from "./types.ts";

/** Regrets that differ by less than this share of the cost are the same. */
const TIE = 1e-10;
const MAX_ROUNDS = 25;
/** The best wait is usually at a kink, so it must be found to more digits than the lot, whose search relies on it. */
const TOLERANCE = { wait: 1e-12, lot: 1e-7 };
/** Where nobody waits, no backlog bounds the wait. One of this many lots' cover is as good as losing all sales. */
const LONGEST_WAIT = 1e6;

const LOSE_ALL: Plan = { lotSize: 0, wait: 0 };

type Judged = Plan & Worst;

/**
 * The one lot and wait whose worst regret over the ranges is least.
 *
 * @throws {InputError} naming every bad field of both arguments.
 * @example
 * const item = { demandRate: 1300, setupCost: 8, holdingCost: 0.225, backorderCost: 0.5, lostSaleCost: 0.1 };
 * hedge(item, { beta: { from: 0.4, to: 0.9 } }).lotSize; // 328.218…
 */
export function hedge(parameters: ParametersInput, ranges: RangesInput): Hedge {
  const guesses = readGuesses(parameters, ranges);
  const cases = new Cases(guesses);
  const middleOf = ({ from, to }: RangeInput): number => (from + to) / 2;
  const model = modelOf({
    ...guesses.parameters,
    backorderCost: middleOf(guesses.backorderCost),
    lostSaleCost: guesses.lostSaleCost && middleOf(guesses.lostSaleCost),
  });
  const middleCase = caseOf(model, middleOf(guesses.beta));
  const tie = TIE * middleCase.best.totalCost;
  function judge(plan: Plan): Judged {
    const worst = cases.worstFor(plan);
    return { ...plan, ...worst, regret: worst.regret > tie ? worst.regret : 0 };
  }

  const middlePlan = ownPlan(middleCase);
  const middle =
    middlePlan.wait > cases.longestWait(middlePlan.lotSize) * (1 + TIE) ? null : judge(middlePlan);
  const meetAll = judge({ lotSize: bestMeetingDemand(model).lotSize, wait: 0 });
  const simple = [middle, meetAll, guesses.lostSaleCost && judge(LOSE_ALL)].filter((plan) => plan !== null);
  // At a tie, a plan that is simple to state comes before the search's.
  const better = (a: Judged, b: Judged): Judged => (b.regret < a.regret - tie ? b : a);
  const simplest = simple.reduce(better);
  const best = simplest.regret === 0 ? simplest : better(simplest, leastWorst(cases, judge, tie));

  const { lotSize, wait, regret, case: worst } = best;
  const policy: Policy =
    lotSize === 0 ? "LOSE_ALL_SALES" : wait === 0 ? "MEET_ALL_DEMAND" : "PARTIAL_BACKORDERING";
  const result = {
    policy,
    lotSize,
    waitDays: lotSize === 0 ? null : wait * guesses.parameters.daysPerPeriod,
    worstRegret: regret,
    worstCase: {
      beta: worst.beta,
      backorderCost: worst.model.Cb,
      lostSaleCost: guesses.lostSaleCost && worst.model.C1,
    },
    middleRegret: middle?.regret ?? null,
    meetAllRegret: meetAll.regret,
    points: betasOver(guesses.beta).map((beta) => {
      const one = caseOf(model, beta);
      return { beta, totalCost: costIn(one, lotSize, wait), optimalCost: one.best.totalCost };
    }),
  };
  return { ...result, explanation: explainHedge(guesses, result, worst.best.totalCost) };
}

/**
 * The best plan that produces. It is found for a few cases, and then the worst case for that plan joins them, until
 * no case is worse than those.
 */
function leastWorst(cases: Cases, judge: (plan: Plan) => Judged, tie: number): Judged {
  const few = cases.corners;
  let best: Judged | undefined;
  for (let round = 0; ; round++) {
    const { regret, ...plan } = bestAgainst(few, cases);
    const judged = judge(plan);
    if (!best || judged.regret < best.regret) best = judged;
    if (judged.regret <= regret + tie || round === MAX_ROUNDS) return best;
    few.push(judged.case);
  }
}

/** The worst regret is quasi-convex in the lot and the wait, so one search inside another finds its lowest point. */
function bestAgainst(few: Case[], cases: Cases): Plan & { regret: number } {
  const { model } = few[0] as Case;
  function withLot(lotSize: number): Plan & { regret: number } {
    const longest = Math.min(cases.longestWait(lotSize), (LONGEST_WAIT * lotSize) / model.D);
    const scale = Math.min(longest, lotSize / model.D);
    // Waits near `scale` get most of the search, however long the longest is.
    const waitAt = (share: number): number => (scale * share) / (1 - share);
    function worstAt(share: number): number {
      let worst = -Infinity;
      for (const one of few) worst = Math.max(worst, regretIn(one, lotSize, waitAt(share)));
      return worst;
    }
    const { at, value } = lowestBetween(worstAt, 0, longest / (longest + scale), TOLERANCE.wait);
    return { lotSize, wait: waitAt(at), regret: value };
  }

  const start = Math.log(meetAllDemand(model).lotSize);
  const { at } = lowestNear(
    (log) => withLot(Math.exp(log)).regret,
    { start, step: 0.3, from: start - 60, to: start + 60 },
    TOLERANCE.lot,
  );
  const { lots } = model;
  if (lots === null) return withLot(Math.exp(at));
  const [smaller, larger] = [withLot(lotBelow(lots, Math.exp(at))), withLot(lotAbove(lots, Math.exp(at)))];
  return larger.regret < smaller.regret ? larger : smaller;
}
