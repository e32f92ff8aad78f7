import { authorizeCalculation } from "../../accounts/access.ts";
import { invalid } from "../../common/errors.ts";
import {
  decide,
  evaluate,
  hedge,
  InputError,
  schedule,
  sweep,
  type ParametersInput,
} from "../../engine/index.ts";
import type { Context } from "../context.ts";
import type { Resolvers, ResolversParentTypes } from "../generated/resolvers.ts";
import { fieldsUnder, fragmentsOf, type Operation } from "../operation.ts";

function calculation<Args, Result>(calculate: (args: Args) => Result) {
  return (_: unknown, args: Args, { caller, anonymousCalculations }: Context): Result => {
    authorizeCalculation(caller(), anonymousCalculations);
    return calculate(args);
  };
}

function decideItem(item: ParametersInput, index: number): ResolversParentTypes["DecisionResult"] {
  try {
    return { decision: decide(item), errors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const errors = error.problems.map(({ field, message }) =>
      invalid(["items", String(index), ...field.slice(1)], message),
    );
    return { decision: null, errors };
  }
}

export const calculationResolvers: Resolvers = {
  Query: {
    decide: calculation(({ parameters }) => decide(parameters)),
    decideMany: calculation(({ items }) => items.map(decideItem)),
    sweep: calculation(({ parameters, grid }) => sweep(parameters, grid)),
    hedge: calculation(({ parameters, ranges }) => hedge(parameters, ranges)),
    schedule: calculation(({ items, ...options }) => schedule(items, options)),
    evaluate: calculation(({ parameters, plan }) => evaluate(parameters, plan)),
  },

  Decision: {
    timeline: (decision, { withSafety }) => (withSafety ? decision.safetyTimeline : decision.timeline),
  },
};

/** Whether a query is sure to leave stored data alone. */
export function onlyCalculates({ document, definition }: Operation): boolean {
  const calculations = calculationResolvers.Query ?? {};
  const fields = fieldsUnder([definition], fragmentsOf(document));
  return fields.every(([{ name }]) => Object.hasOwn(calculations, name.value));
}
