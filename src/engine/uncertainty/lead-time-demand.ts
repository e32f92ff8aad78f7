import type { Parameters } from "../input/index.ts";
import { lowestBetween } from "../support/index.ts";
import { type Chances, gammaChances, logGamma, normalChances, normalDensity } from "./special.ts";

/** What lies above a level: E[(X − level)₊], and E[(X − level)₊²]. */
export interface Excess extends Chances {
  mean: number;
  square: number;
}

/** X: the demand between releasing an order and the start of its run. */
export interface LeadTimeDemand {
  mean: number;
  deviation: number;
  excessOver: (level: number) => Excess;
  quantile: (chance: number) => number;
}

/** A deviation below this share of the mean changes no digit of it. */
const NO_DEVIATION = 1e-14;

/** Of σ over the mean. A sharp change of distribution would make the reorder point jump on an input's last digit. */
export const FADE = { from: 0.5, to: 0.55 };

/**
 *     mean = D·L      σ² = demandDeviation²·L + (D·σL)²
 *
 * X is normal, or gamma where σ > D·L/2, since a normal would often be negative there. The one fades into the other.
 */
export function leadTimeDemand(parameters: Parameters): LeadTimeDemand {
  const { demandRate: D, demandDeviation, leadTimeDays, leadTimeDeviationDays, daysPerPeriod } = parameters;
  const mean = (D * leadTimeDays) / daysPerPeriod;
  const deviation = Math.hypot(
    (demandDeviation ?? 0) * Math.sqrt(leadTimeDays / daysPerPeriod),
    (D * (leadTimeDeviationDays ?? 0)) / daysPerPeriod,
  );
  return demandWith(mean, deviation);
}

export function demandWith(mean: number, deviation: number): LeadTimeDemand {
  if (deviation <= NO_DEVIATION * mean || mean === 0) return certain(mean);
  if (mean <= NO_DEVIATION * deviation) return gamma(mean, mean / NO_DEVIATION);
  const progress = (deviation / mean - FADE.from) / (FADE.to - FADE.from);
  if (progress <= 0) return normal(mean, deviation);
  if (progress >= 1) return gamma(mean, deviation);
  const weight = progress ** 3 * (10 - 15 * progress + 6 * progress * progress); // flat at both ends
  return mixture(normal(mean, deviation), gamma(mean, deviation), weight);
}

/** `second` with a chance of `weight`, and otherwise `first`. */
function mixture(first: LeadTimeDemand, second: LeadTimeDemand, weight: number): LeadTimeDemand {
  function excessOver(level: number): Excess {
    const [a, b] = [first.excessOver(level), second.excessOver(level)];
    const mixed = (field: keyof Excess): number => (1 - weight) * a[field] + weight * b[field];
    return { below: mixed("below"), above: mixed("above"), mean: mixed("mean"), square: mixed("square") };
  }
  function quantile(chance: number): number {
    const ends = [first.quantile(chance), second.quantile(chance)];
    const miss = (level: number): number =>
      (chance > 0.5 ? excessOver(level).above - (1 - chance) : excessOver(level).below - chance) ** 2;
    return lowestBetween(miss, Math.min(...ends), Math.max(...ends), 1e-12 * first.deviation).at;
  }
  return { ...first, excessOver, quantile };
}

function certain(mean: number): LeadTimeDemand {
  return {
    mean,
    deviation: 0,
    excessOver(level) {
      const excess = Math.max(0, mean - level);
      return {
        below: Number(excess === 0),
        above: Number(excess > 0),
        mean: excess,
        square: excess * excess,
      };
    },
    quantile: () => mean,
  };
}

export function normal(mean: number, deviation: number): LeadTimeDemand {
  return {
    mean,
    deviation,
    excessOver(level) {
      const z = (level - mean) / deviation;
      const density = normalDensity(z);
      const { below, above } = normalChances(z, density);
      const loss = density - z * above;
      return { below, above, mean: deviation * loss, square: deviation * deviation * (above - z * loss) };
    },
    quantile: (chance) => mean + deviation * inverse(normalChances, normalDensity, chance, [-40, 9]),
  };
}

function gamma(mean: number, deviation: number): LeadTimeDemand {
  const shape = (mean / deviation) ** 2;
  const scale = mean / shape;
  const logNorm = logGamma(shape);
  /** The density of ln(X/scale). */
  const weightAt = (log: number): number => Math.exp(shape * log - Math.exp(log) - logNorm);
  const chancesAt = (log: number): Chances => gammaChances(shape, Math.exp(log), weightAt(log));
  return {
    mean,
    deviation,
    excessOver(level) {
      const x = level / scale;
      const weight = x > 0 ? weightAt(Math.log(x)) : 0;
      const { below, above } = x > 0 ? gammaChances(shape, x, weight) : { below: 0, above: 1 };
      const loss = (shape - x) * above + weight;
      return {
        below,
        above,
        mean: scale * loss,
        square: scale * scale * ((shape - x) * loss + shape * above + weight),
      };
    },
    quantile: (chance) => scale * Math.exp(inverse(chancesAt, weightAt, chance, [-700, 5])),
  };
}

/** Where the chance below is `chance`: Newton's method on the logarithm of the smaller tail, kept within a bracket. */
function inverse(
  chancesAt: (at: number) => Chances,
  densityAt: (at: number) => number,
  chance: number,
  [low, high]: [number, number],
): number {
  const isUpper = chance > 0.5;
  let at = 0;
  for (let count = 0; count < 100; count++) {
    const { below, above } = chancesAt(at);
    const [tail, gap] = isUpper ? [above, Math.log((1 - chance) / above)] : [below, Math.log(below / chance)];
    if (gap > 0) high = at;
    else low = at;
    const next = at - (gap * tail) / densityAt(at);
    if (Math.abs(next - at) < 1e-13) return next;
    at = next > low && next < high ? next : (low + high) / 2;
  }
  return at;
}
