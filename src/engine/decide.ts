import { explain } from "./explanation.ts";
import { optimum as optimumOf } from "./optimum.ts";
import { checkParameters } from "./parameters.ts";
import { procedures } from "./procedures.ts";
import { sensitivity } from "./sensitivity.ts";
import { timeline } from "./timeline.ts";
import type { Decision, Optimum, Parameters, ParametersInput } from "./types.ts";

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
  const known: { -readonly [Field in keyof Decision]?: Decision[Field] } = {};
  return {
    ...optimum,
    get explanation() {
      return (known.explanation ??= explain(parameters, optimum));
    },
    get procedures() {
      return (known.procedures ??= procedures(parameters, optimum));
    },
    get timeline() {
      return (known.timeline ??= timeline(parameters, optimum));
    },
    get sensitivity() {
      return (known.sensitivity ??= sensitivity(parameters, optimum));
    },
  };
}
