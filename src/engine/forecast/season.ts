// A factor for each period of the year.

/** Each year counts this much of the next, since seasons drift. */
const YEAR_WEIGHT = 0.8;

/** With less, too few periods come twice to tell a season from noise. */
export const FEWEST_YEARS = 1.5;

/** In standard deviations: how far some band of waves must stand out. Empty periods make noise lumpy, and raise the bar. */
const CLEAR = { least: 2.5, ifAllEmpty: 5.5 };

/** A smaller factor, or departure from 1, is rounding. */
const NEXT_TO_NONE = 1e-6;

/** A year has 52.18 weeks, so the same week of an earlier year is not always 52 back. */
const WEEKS_PER_YEAR = 365.25 / 7;

export interface Season {
  /** For a period of the history or after it. The mean over a year is 1. */
  factorAt: (period: number) => number;
  /** How many years' worth of sales stand behind each factor. */
  years: number;
}

/** Null where there is none to be seen. NaN is a period that is not known. */
export function seasonOf(sales: Float64Array, perYear: number): Season | null {
  const { length } = sales;
  if (length < FEWEST_YEARS * perYear) return null;
  const pace = perYear === 52 ? perYear / WEEKS_PER_YEAR : 1;
  const placeOf = (period: number): number =>
    ((Math.round((period - length) * pace) % perYear) + perYear) % perYear;
  const places = Array.from(sales, (_, period) => placeOf(period));

  // A gap in the peak would lower the trend around it, so a second pass fills gaps by the first one's factors.
  let found = fitted(sales, places, new Float64Array(perYear).fill(1));
  if (found && sales.some(Number.isNaN)) found = fitted(sales, places, found.factors);
  if (!found) return null;
  const { factors, years } = found;
  return { years, factorAt: (period) => factors[placeOf(period)] as number };
}

/** The weighted mean ratio to the trend at each place in the year, less what noise could have made. */
function fitted(
  sales: Float64Array,
  places: number[],
  known: Float64Array,
): { factors: Float64Array; years: number } | null {
  const perYear = known.length;
  const trend = trendOf(sales, places, known);
  const sums = Array.from(known, () => ({ weight: 0, weightSquares: 0, ratio: 0, ratioSquares: 0 }));
  for (const [period, sold] of sales.entries()) {
    const [sum, level] = [sums[places[period] as number], trend[period] as number];
    if (!sum || Number.isNaN(sold) || !(level > 0)) continue;
    const weight = YEAR_WEIGHT ** Math.floor((sales.length - 1 - period) / perYear);
    sum.weight += weight;
    sum.weightSquares += weight * weight;
    sum.ratio += (weight * sold) / level;
    sum.ratioSquares += weight * (sold / level) ** 2;
  }
  const seen = sums.filter(({ weight }) => weight > 0);
  let [scatter, spare, dilution] = [0, 0, 0];
  for (const { weight, weightSquares, ratio, ratioSquares } of seen) {
    const years = (weight * weight) / weightSquares;
    scatter += years * Math.max(0, ratioSquares / weight - (ratio / weight) ** 2);
    spare += years - 1;
    dilution += 1 / years / seen.length;
  }
  if (spare < perYear / 3) return null;

  const departures = Float64Array.from(sums, ({ weight, ratio }) => (weight > 0 ? ratio / weight - 1 : 0));
  const { shape, clarity } = denoised(departures, (scatter / spare) * dilution, spare);
  const emptyShare = sales.filter((sold) => sold <= 0).length / sales.length;
  if (!(clarity > CLEAR.least + (CLEAR.ifAllEmpty - CLEAR.least) * emptyShare)) return null;
  const factors = shape.map((departure) => (departure > NEXT_TO_NONE - 1 ? 1 + departure : 0));
  const mean = factors.reduce((a, b) => a + b) / perYear;
  return { factors: factors.map((factor) => factor / mean), years: 1 / dilution };
}

/** The mean of the year around each period. The first and last half year follow the slope beside them. */
function trendOf(sales: Float64Array, places: number[], factors: Float64Array): Float64Array {
  const [half, trend] = [factors.length / 2, new Float64Array(sales.length)];
  const last = sales.length - 1 - half;
  for (let middle = half; middle <= last; middle++) {
    let [sold, expected] = [0, 0];
    for (let at = middle - half; at <= middle + half; at++) {
      if (Number.isNaN(sales[at])) continue;
      const share = Math.abs(at - middle) === half ? 0.5 : 1;
      sold += share * (sales[at] as number);
      expected += share * (factors[places[at] as number] as number);
    }
    trend[middle] = sold / expected;
  }
  const reach = Math.min(2 * half, last - half);
  for (const [end, outward] of [
    [half, -1],
    [last, 1],
  ] as const) {
    const level = trend[end] as number;
    const slope = (level - (trend[end - outward * reach] as number)) / reach || 0;
    for (let step = 1; step <= half; step++)
      trend[end + outward * step] = Math.max(level / 2, level + slope * step);
  }
  return trend;
}

/**
 * Splits the year into waves, and shrinks each band of them by the share of its power that noise explains. So a smooth
 * season is found in noisy weeks, and a sharp peak that comes back is kept whole.
 */
function denoised(
  departures: Float64Array,
  noise: number,
  spare: number,
): { shape: Float64Array; clarity: number } {
  const shape = new Float64Array(departures.length);
  let clarity = -Infinity;
  for (const band of bandsOf(departures.length)) {
    const sizes = band.map((wave) =>
      wave.reduce((sum, height, at) => sum + height * (departures[at] as number), 0),
    );
    const excess =
      sizes.reduce((sum, size) => sum + size * size, 0) / band.length / (noise + NEXT_TO_NONE ** 2);
    clarity = Math.max(clarity, zScore(excess, band.length, spare));
    const kept = Math.max(0, 1 - 1 / excess);
    for (const [index, wave] of band.entries())
      for (const [at, height] of wave.entries())
        shape[at] = (shape[at] as number) + kept * (sizes[index] as number) * height;
  }
  return { shape, clarity };
}

/** Paulson's approximation: a ratio of two variances, with these degrees of freedom, as a normal deviate. */
function zScore(ratio: number, above: number, below: number): number {
  const [a, b, root] = [2 / (9 * above), 2 / (9 * below), Math.cbrt(ratio)];
  return ((1 - b) * root - (1 - a)) / Math.sqrt(b * root * root + a);
}

const BANDS = new Map<number, Float64Array[][]>();

/** Sines and cosines of length 1. The bands have 1, 2 to 3, 4 to 7 waves a year, and so on. */
function bandsOf(perYear: number): Float64Array[][] {
  const bands = BANDS.get(perYear) ?? [];
  if (bands.length > 0) return bands;
  for (let count = 1; count <= perYear / 2; count++) {
    const isShortest = count === perYear / 2;
    for (const curve of isShortest ? [Math.cos] : [Math.cos, Math.sin]) {
      const height = Math.sqrt((isShortest ? 1 : 2) / perYear);
      (bands[Math.floor(Math.log2(count))] ??= []).push(
        Float64Array.from(
          { length: perYear },
          (_, at) => height * curve((2 * Math.PI * count * at) / perYear),
        ),
      );
    }
  }
  BANDS.set(perYear, bands);
  return bands;
}
