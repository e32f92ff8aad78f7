import type { Optimum } from "../cycle/index.ts";
import { safeOptimum } from "../uncertainty/index.ts";
import { checkParameters, type Parameters, type ParametersInput } from "../input/index.ts";
import { procedures } from "../published/index.ts";
import { lazyFields } from "../support/index.ts";
import { expectedAnnualCost, expectedAnnualSaving, expectedFillRate, stockValue } from "./expected.ts";
import { explain } from "./explanation.ts";
import { reasons } from "./reasons.ts";
import { sensitivity } from "./sensitivity.ts";
import { safetyTimeline, timeline } from "./timeline.ts";
import type { Decision } from "./types.ts";

type Source = [parameters: Parameters, optimum: Optimum, storedExplanation?: string];

const withDetails = lazyFields<Source, Omit<Decision, keyof Optimum>>({
  explanation: ([parameters, optimum, stored]) => stored ?? explain(parameters, optimum),
  reasons: ([parameters, optimum]) => reasons(parameters, optimum),
  expectedAnnualCost: ([parameters, optimum]) => expectedAnnualCost(parameters, optimum),
  expectedAnnualSaving: ([parameters, optimum]) => expectedAnnualSaving(parameters, optimum),
  expectedFillRate: ([, optimum]) => expectedFillRate(optimum),
  stockValue: ([parameters, optimum]) => stockValue(parameters, optimum),
  procedures: ([parameters, optimum]) => procedures(parameters, optimum),
  timeline: ([parameters, optimum]) => timeline(parameters, optimum),
  safetyTimeline: ([parameters, optimum]) => safetyTimeline(parameters, optimum),
  sensitivity: ([parameters, optimum]) => sensitivity(parameters, optimum),
});

/**
 * How much to make, how often, and whether to run short.
 *
 * @throws {InputError} naming every bad field.
 * @example
 * decide({ demandRate: 1300, setupCost: 8, holdingCost: 0.225 }).lotSize; // 304.046…
 */
export function decide(parameters: ParametersInput): Decision {
  const checked = checkParameters(parameters);
  return decisionOf(checked, safeOptimum(checked));
}

/** Completes an optimum, fresh or stored, with the fields that are computed on first read. */
export function decisionOf(parameters: Parameters, optimum: Optimum, storedExplanation?: string): Decision {
  return withDetails(optimum, [parameters, optimum, storedExplanation]);
}
