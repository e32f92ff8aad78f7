import { explain } from "./explanation.ts";
import { lazyFields } from "./lazy-fields.ts";
import { optimum as optimumOf } from "./optimum.ts";
import { checkParameters } from "./parameters.ts";
import { procedures } from "./procedures.ts";
import { sensitivity } from "./sensitivity.ts";
import { timeline } from "./timeline.ts";
import type { Decision, Optimum, Parameters, ParametersInput } from "./types.ts";

type Source = [parameters: Parameters, optimum: Optimum, storedExplanation?: string];

const withDetails = lazyFields<Source, Omit<Decision, keyof Optimum>>({
  explanation: ([parameters, optimum, stored]) => ({ explanation: stored ?? explain(parameters, optimum) }),
  procedures: ([parameters, optimum]) => ({ procedures: procedures(parameters, optimum) }),
  timeline: ([parameters, optimum]) => ({ timeline: timeline(parameters, optimum) }),
  sensitivity: ([parameters, optimum]) => ({ sensitivity: sensitivity(parameters, optimum) }),
});

/**
 * How much to make, how often, and whether to run short.
 *
 * @throws {InputError} naming every bad field.
 */
export function decide(parameters: ParametersInput): Decision {
  const checked = checkParameters(parameters);
  return decisionOf(checked, optimumOf(checked));
}

/** Completes an optimum, fresh or stored, with the fields that are computed on first read. */
export function decisionOf(parameters: Parameters, optimum: Optimum, storedExplanation?: string): Decision {
  return withDetails(optimum, [parameters, optimum, storedExplanation]);
}
