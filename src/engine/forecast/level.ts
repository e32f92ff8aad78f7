// The level of demand with the season taken out, its slope, and how far both have been wrong.

/** How much of a month's error the level takes up. */
const MONTHLY_GAINS = [0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9];

/** A period whose factor is below this says less about the level, in proportion. */
const TELLING_FACTOR = 0.5;

/** Older years say little of today's slope, or of today's errors. */
const YEARS = { ofSlope: 8, ofErrors: 4 };

export interface Past {
  /** NaN is a period that is not known. */
  sales: Float64Array;
  factors: Float64Array;
  perYear: number;
}

export interface Level {
  /** Before each period, and after the last. */
  path: Float64Array;
  /** The share of each error that it took up. */
  gain: number;
  /** The sum of its squared errors, in units sold. */
  misses: number;
}

/**
 * Exponential smoothing with each gain, weighted by the root of its likelihood, and toward the smaller gains. The
 * likelihood alone is too sure of itself, and takes a season or a lump for a change of level.
 */
export function levelOf(past: Past): Level {
  const fits = MONTHLY_GAINS.map((gain) => smoothed(past, 1 - (1 - gain) ** Math.sqrt(12 / past.perYear)));
  const best = Math.max(...fits.map(({ logLikelihood }) => logLikelihood));
  const weights = fits.map(
    ({ logLikelihood, gain }) => Math.exp((logLikelihood - best) / 2) * (1 - gain) ** 2,
  );
  const total = weights.reduce((a, b) => a + b);
  const level = { path: new Float64Array(past.sales.length + 1), gain: 0, misses: 0 };
  for (const [index, { path, gain }] of fits.entries()) {
    const share = (weights[index] as number) / total;
    level.gain += share * gain;
    for (let at = 0; at < path.length; at++)
      level.path[at] = (level.path[at] as number) + share * (path[at] as number);
  }
  for (let at = 1; at < past.sales.length; at++)
    level.misses +=
      ((past.sales[at] as number) - (level.path[at] as number) * (past.factors[at] as number)) ** 2 || 0;
  return level;
}

/** It starts as the mean so far, so that no error is measured with hindsight. */
function smoothed({ sales, factors }: Past, gain: number): Omit<Level, "misses"> & { logLikelihood: number } {
  const path = new Float64Array(sales.length + 1);
  let [level, seen, squares, count] = [0, 0, 0, 0];
  for (let at = 0; at < sales.length; at++) {
    const [sold, factor] = [sales[at] as number, factors[at] as number];
    if (factor > 0 && !Number.isNaN(sold)) {
      const [error, say] = [sold / factor - level, Math.min(1, factor / TELLING_FACTOR)];
      if (seen > 0) [squares, count] = [squares + (say * error) ** 2, count + 1];
      seen += say;
      level += say * Math.max(gain, 1 / seen) * error;
    }
    path[at + 1] = level;
  }
  return { path, gain, logLikelihood: (-count / 2) * Math.log(squares + Number.MIN_VALUE) };
}

/** The straight line's slope per period over the last years, how many standard errors that is from 0, and where it ends. */
export function slopeOf({ sales, factors, perYear }: Past): {
  slope: number;
  certainty: number;
  end: number;
} {
  let [count, w, x, y, xx, xy, yy] = [0, 0, 0, 0, 0, 0, 0];
  for (let at = Math.max(0, sales.length - YEARS.ofSlope * perYear); at < sales.length; at++) {
    const factor = factors[at] as number;
    const [sold, say] = [(sales[at] as number) / factor, Math.min(1, factor / TELLING_FACTOR)];
    if (!Number.isFinite(sold)) continue;
    count++;
    w += say;
    x += say * at;
    y += say * sold;
    xx += say * at * at;
    xy += say * at * sold;
    yy += say * sold * sold;
  }
  const [spread, together] = [xx - (x * x) / w, xy - (x * y) / w];
  const slope = together / spread;
  const noise = (Math.max(0, yy - (y * y) / w - slope * together) + 1e-12 * yy) / (count - 2);
  return count < 4
    ? { slope: 0, certainty: 0, end: 0 }
    : {
        slope,
        certainty: Math.abs(slope) * Math.sqrt(spread / noise) || 0,
        end: y / w + slope * (sales.length - 1 - x / w),
      };
}

/**
 * The deviation of the demand in `span` periods from its forecast, at today's level and where the factor is 1. It is the
 * larger of the root mean square error over past spans, and what the errors of single periods give by the smoother's formula.
 */
export function errorOver(past: Past, { path, gain }: Level, span: number): number {
  let variance = 0;
  for (let ahead = 0; ahead < span; ahead++) variance += (1 + gain * ahead) ** 2;
  return Math.max(pastError(past, path, span), pastError(past, path, 1) * Math.sqrt(variance));
}

/** Errors grow with the level and the factor, so each is measured against its own period's. */
function pastError({ sales, factors, perYear }: Past, path: Float64Array, span: number): number {
  const now = path[sales.length] as number;
  let [squares, scales] = [0, 0];
  for (let from = Math.max(1, sales.length - YEARS.ofErrors * perYear); from + span <= sales.length; from++) {
    let [sold, factor] = [0, 0];
    for (let at = from; at < from + span; at++)
      [sold, factor] = [sold + (sales[at] as number), factor + (factors[at] as number)];
    const level = path[from] as number;
    if (Number.isNaN(sold)) continue;
    squares += (sold - level * factor) ** 2;
    scales += (factor / span) ** 2 * Math.sqrt(now > 0 && level > 0 ? level / now : 1);
  }
  return scales > 0 ? Math.sqrt(squares / scales) : 0;
}
