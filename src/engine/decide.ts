import { explain } from "./explanation.ts";
import { lazyFields } from "./lazy-fields.ts";
import { optimum as optimumOf } from "./optimum.ts";
import { checkParameters } from "./parameters.ts";
import { procedures } from "./procedures.ts";
import { sensitivity } from "./sensitivity.ts";
import { timeline } from "./timeline.ts";
import type { Decision, Optimum, Parameters, ParametersInput } from "./types.ts";

const withDetails = lazyFields<[Parameters, Optimum], Omit<Decision, keyof Optimum>>({
  explanation: (source) => ({ explanation: explain(...source) }),
  procedures: (source) => ({ procedures: procedures(...source) }),
  timeline: (source) => ({ timeline: timeline(...source) }),
  sensitivity: (source) => ({ sensitivity: sensitivity(...source) }),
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
export function decisionOf(parameters: Parameters, optimum: Optimum): Decision {
  return withDetails(optimum, [parameters, optimum]);
}
