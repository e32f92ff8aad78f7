// What a series of demands says about the demand in a lead time. A series here has no gaps.

/** The recent level is a mean over about this many lead times. */
const RECENT_LEAD_TIMES = 3;

const meanOf = (values: Float64Array): number => values.reduce((a, b) => a + b, 0) / values.length;

function varianceOf(values: Float64Array): number {
  const mean = meanOf(values);
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
}

/**
 * The deviation of one period that, times √L, gives the error of forecasting a lead time of L periods from the mean.
 * Real demand drifts, so the textbook's σ·√L is too small. This is the larger of:
 *
 * - the root mean square error of forecasting each lead time from the mean of all before it, from a quarter of the way in;
 * - σ·√L, plus whatever recent demand runs above the mean over a lead time.
 *
 * A lead time is counted in whole periods, and as at most half of the series.
 */
export function deviationFrom(series: Float64Array, leadPeriods: number): number {
  const { length } = series;
  const span = Math.max(1, Math.min(Math.round(leadPeriods), Math.floor(length / 2)));
  const first = Math.max(1, Math.floor(length / 4));
  const sums = new Float64Array(length + 1);
  for (const [index, value] of series.entries()) sums[index + 1] = (sums[index] as number) + value;
  const sumTo = (end: number): number => sums[end] as number;

  const errors = Float64Array.from({ length: length - span - first + 1 }, (_, index) => {
    const start = first + index;
    return (sumTo(start + span) - sumTo(start) - (span * sumTo(start)) / start) ** 2;
  });
  const weight = 2 / (RECENT_LEAD_TIMES * span + 1);
  const recent = series.reduce((level, value) => level + weight * (value - level), meanOf(series));
  const rise = span * Math.max(0, recent - meanOf(series));
  const deviation =
    Math.max(Math.sqrt(meanOf(errors)), Math.sqrt(varianceOf(series) * span) + rise) / Math.sqrt(span);
  return deviation > 1e-12 * Math.abs(meanOf(series)) ? deviation : 0;
}

/** Under a dozen periods, or under four lead times. */
export function isTooShort({ length }: Float64Array, leadPeriods: number): boolean {
  return length < Math.max(12, 4 * leadPeriods);
}

/**
 * What a steady model does not fit. A pattern must be both large against the mean and clear against the noise: steady
 * demand shows each by chance in under one series of a hundred.
 */
export function patternsIn(
  series: Float64Array,
  periodsPerYear: number,
): { hasTrend: boolean; hasSeason: boolean } {
  // Days and weeks are summed into months or so, in which a weekday's rhythm is no season.
  const size = Math.max(1, Math.floor(periodsPerYear / 13));
  const count = Math.floor(series.length / size);
  const values = Float64Array.from({ length: count }, (_, index) =>
    meanOf(series.subarray(index * size, (index + 1) * size)),
  );
  const mean = meanOf(values);
  if (count < 6 || !(mean > 0)) return { hasTrend: false, hasSeason: false };

  const middle = (count - 1) / 2;
  const spread = (count * (count * count - 1)) / 12;
  const slope = values.reduce((sum, value, index) => sum + value * (index - middle), 0) / spread;
  const rest = values.map((value, index) => value - mean - slope * (index - middle));
  const noise = varianceOf(rest);
  const hasTrend =
    Math.abs(slope) * count > 0.25 * mean && slope * slope * spread > (9 + 100 / count) * noise;

  const cycle = Math.round(periodsPerYear / size);
  // With under two years to compare, a season shows only as months that follow their neighbours.
  const lag = cycle > 1 && count >= 2 * cycle ? cycle : 1;
  const likeness = correlation(rest.subarray(lag), rest.subarray(0, -lag));
  const isClear =
    likeness > Math.max(0.5, Math.tanh(2.6 / Math.sqrt(Math.max(1, count - lag - (lag > 1 ? 3 : 0)))));
  return { hasTrend, hasSeason: isClear && Math.sqrt(noise) > 0.1 * mean };
}

function correlation(a: Float64Array, b: Float64Array): number {
  const [meanA, meanB] = [meanOf(a), meanOf(b)];
  const covariance =
    a.reduce((sum, value, index) => sum + (value - meanA) * ((b[index] as number) - meanB), 0) /
    (a.length - 1);
  return covariance / Math.sqrt(varianceOf(a) * varianceOf(b));
}
