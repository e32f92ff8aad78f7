// The seven procedures as Stojkovska (2012) states them, mistakes included. Equation numbers are hers.
import { type Model, phaseDependentBetaStar, type Policy, type Thresholds } from "../cycle/index.ts";
import { figure } from "../support/index.ts";
import type { Procedure } from "./types.ts";

/** What a procedure works from, and the steps that it has taken so far. */
export interface Worksheet {
  model: Model;
  beta: number;
  thresholds: Thresholds;
  costOf: Record<Policy, number>;
  steps: string[];
}

interface Rule {
  procedure: Procedure;
  /** Whether it allows ρ above 1. */
  phaseDependent: boolean;
  run: (sheet: Worksheet) => Policy;
}

const MEET = "MEET_ALL_DEMAND";
const BACKORDER = "PARTIAL_BACKORDERING";
const LOSE = "LOSE_ALL_SALES";

export const PUBLISHED_RULES: readonly Rule[] = [
  { procedure: "PENTICO_2009", phaseDependent: false, run: pentico2009 },
  { procedure: "ZHANG", phaseDependent: false, run: zhang },
  { procedure: "SIGN", phaseDependent: false, run: sign },
  { procedure: "CORRECTED_P", phaseDependent: false, run: correctedP },
  { procedure: "PENTICO_2011", phaseDependent: true, run: pentico2011 },
  { procedure: "MODIFIED_SIGN", phaseDependent: true, run: modifiedSign },
  { procedure: "MODIFIED_P", phaseDependent: true, run: modifiedP },
];

function pentico2009(sheet: Worksheet): Policy {
  return betaExceeds(sheet, "β*", sheet.thresholds.betaStar) ? BACKORDER : cheaperThanLosing(sheet, MEET);
}

function zhang(sheet: Worksheet): Policy {
  const larger = Math.max(sheet.thresholds.betaStar, betaDoubleStar(sheet));
  return betaExceeds(sheet, "max(β*, β**)", larger) ? BACKORDER : cheaperThanLosing(sheet, MEET);
}

function sign(sheet: Worksheet): Policy {
  if (betaStarIsNegative(sheet)) return betaExceeds(sheet, "β**", betaDoubleStar(sheet)) ? BACKORDER : LOSE;
  return betaExceeds(sheet, "β*", sheet.thresholds.betaStar) ? BACKORDER : MEET;
}

function correctedP(sheet: Worksheet): Policy {
  if (!betaExceeds(sheet, "β*", sheet.thresholds.betaStar)) return MEET;
  const bound = breakEven(sheet);
  const holds = sheet.beta >= bound;
  sheet.steps.push(`Inequality (3), β ≥ ${figure(bound)}, ${holds ? "holds" : "fails"}.`);
  return holds ? BACKORDER : LOSE;
}

function pentico2011(sheet: Worksheet): Policy {
  return cheaperThanLosing(sheet, betaExceeds(sheet, "β*new", betaStarNew(sheet)) ? BACKORDER : MEET);
}

function modifiedSign(sheet: Worksheet): Policy {
  if (!betaStarIsNegative(sheet)) return betaExceeds(sheet, "β*new", betaStarNew(sheet)) ? BACKORDER : MEET;
  const critical = note(sheet, "(10)", "β**new", sheet.thresholds.criticalBeta);
  return betaExceeds(sheet, "β**new", critical) ? BACKORDER : LOSE;
}

function modifiedP(sheet: Worksheet): Policy {
  if (!betaExceeds(sheet, "β*new", betaStarNew(sheet))) return betaStarIsNegative(sheet) ? LOSE : MEET;
  const bound = breakEven(sheet);
  const holds = sheet.beta > bound;
  sheet.steps.push(`Inequality (8), here β > ${figure(bound)}, ${holds ? "holds" : "fails"}.`);
  return holds ? BACKORDER : LOSE;
}

/** (C′b·k²/C′h)·β*·(β* − 2): what β must pass in (8), and in (3), where k = 1. */
function breakEven({ model: { r, h, Cb, rho }, beta, thresholds: { betaStar } }: Worksheet): number {
  const k = 1 - (rho - 1) * beta * r;
  return (Cb / h) * Math.max(0, 1 - rho * beta * r) * k * betaStar * (betaStar - 2);
}

function betaDoubleStar(sheet: Worksheet): number {
  return note(sheet, "(2)", "β**", sheet.thresholds.betaDoubleStar);
}

function betaStarNew(sheet: Worksheet): number {
  return note(sheet, "(7)", "β*new", phaseDependentBetaStar(sheet.model, sheet.thresholds.betaStar));
}

/** Records a critical value. Where an equation divides by 0, its numerator is negative, so it bounds nothing. */
function note({ steps }: Worksheet, equation: string, symbol: string, value: number | null): number {
  if (value === null || !Number.isFinite(value)) {
    steps.push(`Equation ${equation} divides by 0, so ${symbol} sets no bound.`);
    return -Infinity;
  }
  steps.push(`Equation ${equation} gives ${symbol} = ${figure(value)}.`);
  return value;
}

function betaExceeds({ beta, steps }: Worksheet, symbol: string, bound: number): boolean {
  const exceeds = beta > bound;
  steps.push(`β = ${figure(beta)} is ${exceeds ? "above" : "not above"} ${symbol}.`);
  return exceeds;
}

function betaStarIsNegative({ thresholds, steps }: Worksheet): boolean {
  const negative = thresholds.betaStar < 0;
  steps.push(
    negative
      ? "β* is negative, which rules out meeting all demand."
      : "β* is not negative, which rules out losing all sales.",
  );
  return negative;
}

function cheaperThanLosing({ costOf, steps }: Worksheet, policy: typeof MEET | typeof BACKORDER): Policy {
  const name = policy === MEET ? "Meeting all demand" : "Partial backordering";
  steps.push(`${name} costs ${figure(costOf[policy])}, and losing all sales ${figure(costOf[LOSE])}.`);
  // A tie goes to meeting all demand, as in (6), but not to backordering, as in (8).
  const wins = policy === MEET ? costOf[MEET] <= costOf[LOSE] : costOf[BACKORDER] < costOf[LOSE];
  return wins ? policy : LOSE;
}
