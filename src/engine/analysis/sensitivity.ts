import { modelOf, type Optimum } from "../cycle/index.ts";
import type { Parameters } from "../input/index.ts";
import { COST_PARAMETERS, elasticities } from "./elasticities.ts";
import { policySwitches } from "./policy-switches.ts";
import type { Sensitivity } from "./types.ts";

/** One entry for each parameter of the cost function that this item has. */
export function sensitivity(parameters: Parameters, optimum: Optimum): Sensitivity[] {
  const { beta, lostSaleCost, backorderModel } = parameters;
  const model = modelOf(parameters);
  const elasticityOf = elasticities(parameters, optimum);
  const hasRho = beta !== null && backorderModel === "FIFO";

  return COST_PARAMETERS.flatMap((parameter) => {
    const value = parameters[parameter];
    if (value === null || (parameter === "rho" && !hasRho)) return [];
    const pinned = (parameter === "beta" && lostSaleCost === null) || (parameter === "rho" && beta === 1);
    const elasticity = pinned ? null : elasticityOf[parameter];
    return { parameter, elasticity, ...policySwitches(parameters, model, parameter, value) };
  });
}
