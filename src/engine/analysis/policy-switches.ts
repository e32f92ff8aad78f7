// Finds where a policy ends, by bisection on the solver itself, so that `decide` really switches there.
//
// Bisection needs a stretch in which the policy cannot leave and come back. Losing all sales never comes back,
// and nor does any policy as C0, Cb, C1, β or ρ moves one way. Meeting all demand can, for two reasons:
// - D and P move λ as well as h. So their range is first cut at the turning points of that trade-off.
// - D, P and Ch move the best lot from one limit or pack count to the next. So a stretch is also split wherever
//   its ends differ in their lot regime.
import { bestCandidate, freePolicy, type Model, modelOf, type Policy, stockoutOf } from "../cycle/index.ts";
import { FACTOR, MAGNITUDE, type Parameters } from "../input/index.ts";
import type { CostParameter } from "./elasticities.ts";
import { lotRegime } from "./lot-regime.ts";
import type { Sensitivity } from "./types.ts";

/** The relative accuracy of a switch. */
const PRECISION = 1e-12;

/** Under lot limits, a policy that holds over a relative width below this may be missed. */
const RESOLUTION = 1e-4;

/** The decision at one value of the parameter. */
interface Probe {
  value: number;
  policy: Policy;
  /** See `lotRegime`. Null where the lot limits cannot hide a switch. */
  regime: string | null;
}

type Switches = Omit<Sensitivity, "parameter" | "elasticity">;

type Prober = (value: number) => Probe;

/** The nearest accepted values of one parameter, below and above its own, at which the policy is another. */
export function policySwitches(
  parameters: Parameters,
  model: Model,
  name: CostParameter,
  value: number,
): Switches {
  // Without a lost-sale cost, the fields that were given fix the policy.
  if (model.thresholds === null) return switchesAt(null, null);

  const probe = proberOf(parameters, model, name);
  const start = probe(value);
  const [min, max] = acceptedRange(parameters, name);
  const stops = [
    min,
    ...turningPoints(parameters, model, name).filter((stop) => stop > min && stop < max),
    max,
  ];
  const lower = stops.filter((stop) => stop < value).reverse();
  const higher = stops.filter((stop) => stop > value);
  return switchesAt(walk(probe, start, lower), walk(probe, start, higher));
}

function switchesAt(below: Probe | null, above: Probe | null): Switches {
  return {
    switchesBelow: below?.value ?? null,
    switchesAbove: above?.value ?? null,
    policyBelow: below?.policy ?? null,
    policyAbove: above?.policy ?? null,
  };
}

function walk(probe: Prober, start: Probe, stops: number[]): Probe | null {
  let near = start;
  for (const stop of stops) {
    const far = probe(stop);
    const found = firstSwitch(probe, near, far);
    if (found !== null) return found;
    near = far;
  }
  return null;
}

function firstSwitch(probe: Prober, near: Probe, far: Probe): Probe | null {
  const low = Math.min(near.value, far.value);
  const high = Math.max(near.value, far.value);
  const width = (high - low) / Math.max(high, MAGNITUDE.min);
  if (far.policy !== near.policy) {
    if (width <= PRECISION) return far;
  } else if (near.policy === "LOSE_ALL_SALES" || far.regime === near.regime || width <= RESOLUTION) {
    return null;
  }
  const middle = probe(low > 0 && high > 2 * low ? Math.sqrt(low * high) : (low + high) / 2);
  return firstSwitch(probe, near, middle) ?? firstSwitch(probe, middle, far);
}

function proberOf(parameters: Parameters, { lots }: Model, name: CostParameter): Prober {
  const trial = { ...parameters };
  const canComeBack = name === "demandRate" || name === "productionRate" || name === "holdingCost";
  return (value) => {
    trial[name] = value;
    const model = modelOf(trial, lots);
    const beta = trial.beta ?? 0;
    if (lots === null) return { value, policy: freePolicy(model, beta), regime: null };
    const { policy } = bestCandidate(model, beta);
    return { value, policy, regime: canComeBack ? lotRegime(model, lots, beta) : null };
  };
}

function acceptedRange(
  { demandRate, productionRate, beta, rho }: Parameters,
  name: CostParameter,
): [number, number] {
  switch (name) {
    case "demandRate":
      return [MAGNITUDE.min, productionRate === null ? MAGNITUDE.max : productionRate * (1 - Number.EPSILON)];
    case "productionRate":
      return [demandRate * (1 + Number.EPSILON), MAGNITUDE.max];
    case "beta":
      return [0, 1 / rho];
    case "rho":
      return [FACTOR.min, Math.min(FACTOR.max, 1 / (beta ?? 0))];
    default:
      return [MAGNITUDE.min, MAGNITUDE.max];
  }
}

/**
 * The values of D or P, in rising order, at which the gain from a stockout turns. With δ = β₂ − m they solve
 * (1 − m − δr)(c − δr) = 2δm(1 − r)·rʲ, where j is 1 for D and 0 for P, and c is 1 for a free lot and 1 + m for
 * a fixed one.
 */
function turningPoints(parameters: Parameters, model: Model, name: CostParameter): number[] {
  const { demandRate: D, productionRate: P } = parameters;
  if (P === null || (name !== "demandRate" && name !== "productionRate")) return [];
  const { m, beta2 } = stockoutOf(model, parameters.beta ?? 0);
  const delta = beta2 - m;
  if (delta <= 0) return [];

  const pull = 2 * delta * m;
  const points: number[] = [];
  for (const c of model.lots === null ? [1] : [1, 1 + m]) {
    const slope = delta * (1 - m + c);
    if (name === "demandRate") {
      for (const r of quadraticRoots(delta * delta + pull, -slope - pull, (1 - m) * c)) points.push(r * P);
    } else {
      for (const r of quadraticRoots(delta * delta, pull - slope, (1 - m) * c - pull)) points.push(D / r);
    }
  }
  return points.sort((a, b) => a - b);
}

/** The real roots of a·r² + b·r + c, without cancellation. */
function quadraticRoots(a: number, b: number, c: number): number[] {
  const discriminant = b * b - 4 * a * c;
  if (discriminant <= 0) return [];
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
  return [q / a, c / q];
}
