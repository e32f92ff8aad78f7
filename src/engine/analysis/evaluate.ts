import { cycleCosts, modelOf, stockoutOf, totalOf } from "../cycle/index.ts";
import { safeOptimum } from "../uncertainty/index.ts";
import {
  FieldReader,
  InputError,
  MAGNITUDE,
  type Parameters,
  type ParametersInput,
  type Problem,
  readParameters,
  SHARE,
} from "../input/index.ts";
import { notBelow } from "../support/index.ts";
import { decisionOf } from "./decide.ts";
import type { Evaluation, PlanInput } from "./types.ts";

/** Any one of these fixes the others. */
const PLAN_SIZES = ["lotSize", "cycleTime", "cycleDays"] as const;
const PLAN_NAMES = new Set([...PLAN_SIZES, "fillRate"] as const);

/**
 * Prices a plan, even one that breaks the lot limits, beside the optimum.
 *
 * @throws {InputError} naming every bad field of both arguments.
 * @example
 * const item = { demandRate: 1300, setupCost: 8, holdingCost: 0.225 };
 * evaluate(item, { lotSize: 500 }).excessCost; // 8.639…
 */
export function evaluate(parameters: ParametersInput, plan: PlanInput): Evaluation {
  const problems: Problem[] = [];
  const checked = readParameters(parameters, "decision", problems);
  const { lotSize, cycleTime, fillRate: F } = readPlan(plan, checked, problems);
  if (problems.length > 0) throw new InputError(problems);

  const model = modelOf(checked);
  const stockout = stockoutOf(model, checked.beta ?? 0);
  // Q = D·T·(1 − λ·(1 − F))
  const salesRate = model.D * (F + stockout.kept * (1 - F));
  const T = cycleTime ?? (lotSize ?? 0) / salesRate;
  const costs = cycleCosts(model, stockout, F * T, (1 - F) * T);
  const totalCost = totalOf(costs);

  const best = safeOptimum(checked);
  return {
    totalCost,
    costs,
    excessCost: notBelow(0, totalCost - best.totalCost, totalCost),
    lotSize: lotSize ?? salesRate * T,
    cycleTime: T,
    cycleDays: T * checked.daysPerPeriod,
    optimum: decisionOf(checked, best),
  };
}

function readPlan(
  input: PlanInput,
  { beta, backorderModel, daysPerPeriod }: Parameters,
  problems: Problem[],
): { lotSize: number | null; cycleTime: number | null; fillRate: number } {
  const reader = new FieldReader("plan", input, PLAN_NAMES, problems);
  const lotSize = reader.optional("lotSize", MAGNITUDE);
  const cycleTime = reader.optional("cycleTime", MAGNITUDE);
  const cycleDays = reader.optional("cycleDays", MAGNITUDE);
  const fillRate = reader.optional("fillRate", SHARE) ?? 1;

  const [first, second] = PLAN_SIZES.filter((name) => reader.raw(name) !== null);
  if (!first) reader.refuse("lotSize", "is missing. Give it, or cycleDays, or cycleTime in periods.");
  else if (second) reader.refuse(second, `follows from ${first}. Give only one of them.`);
  if (fillRate < 1 && beta === null) {
    reader.refuse(
      "fillRate",
      `(${fillRate}) means running short. Set it to 1, or give backorderCost, lostSaleCost and beta.`,
    );
  }
  if (fillRate < MAGNITUDE.min && beta === 0 && backorderModel !== "LINEAR" && lotSize !== null) {
    reader.refuse("fillRate", `(${fillRate}) never sells the lot, because nobody waits at beta 0. Raise it.`);
  }
  return { lotSize, cycleTime: cycleDays === null ? cycleTime : cycleDays / daysPerPeriod, fillRate };
}
