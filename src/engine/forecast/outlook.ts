// The method, on a bare row of numbers. docs/forecasts.md describes it.
import { errorOver, type Level, levelOf, type Past, slopeOf } from "./level.ts";
import { lifeOf, type Life } from "./life.ts";
import { FEWEST_YEARS, type Season, seasonOf } from "./season.ts";
import type { DemandPattern } from "./types.ts";

/** With fewer, there is no error to measure. */
export const FEWEST_PERIODS = 3;

/** What is left of a trend after each month. */
const DAMPING = 0.95;

/** In standard errors. In a short history, half of a season looks like a trend, so that takes more. */
const LEAST_CERTAINTY = { long: 2, short: 5 };

/** A trend is named if it is this many times surer than that, and moves the level by this share in a year. */
const NAMED_TREND = { certainty: 1.5, share: 0.08 };

/** A season must cut the squared errors to this share. It was fitted to them, so it always cuts them a little. */
const LEAST_GAIN = 0.9;

/** Of periods without a sale. Syntetos and Boylan draw the line at about this share. */
const INTERMITTENT_SHARE = 0.25;

export interface Outlook extends Life {
  patterns: DemandPattern[];
  /** For the coming periods. */
  quantities: number[];
  /** The deviation of each of those. */
  errors: number[];
  /** Per period and where the factor is 1, such that times √span it is the error over `span` periods. */
  deviation: number | null;
  /** The fitted slope over a year, as a share of today's level. */
  growth: number;
}

/** NaN is a period that is not known. `count` is at least a year's. */
export function outlookOf(history: Float64Array, perYear: number, count: number, span: number): Outlook {
  const life = lifeOf(history, perYear);
  if (life.idle > 0 || !history.some((sold) => sold > 0)) {
    const nothing = new Array<number>(count).fill(0);
    const patterns: DemandPattern[] = [
      life.idle > 0 || history.length >= perYear / 2 ? "STOPPED" : "SHORT_HISTORY",
    ];
    return { ...life, patterns, quantities: nothing, errors: nothing, deviation: null, growth: 0 };
  }
  const sales = history.subarray(life.launch || history.findIndex((sold) => !Number.isNaN(sold)));
  const known = sales.filter((sold) => !Number.isNaN(sold));
  const isShort = sales.length < FEWEST_YEARS * perYear || known.length < perYear;

  const { season, past, level } = fitOf(sales, perYear);
  const factorAt = season?.factorAt ?? ((): number => 1);
  const now = level.path[sales.length] as number;

  const { slope, certainty, end } = slopeOf(past);
  const least = LEAST_CERTAINTY[isShort ? "short" : "long"];
  const growth = now > 0 ? (slope * perYear) / now : 0;
  const hasTrend =
    certainty > Math.max(least, NAMED_TREND.certainty * LEAST_CERTAINTY.long) &&
    Math.abs(growth) > NAMED_TREND.share;
  const belief = believed(certainty, least);
  // Over a few periods the level is still close to their mean, and so lags a clear trend.
  const from = isShort && hasTrend ? Math.max(now / 2, now + Math.sqrt(belief) * (end - now)) : now;
  let levels = extended(from, slope * belief, perYear, count);
  if (!season && !hasTrend) levels = levels.fill(levels.slice(0, perYear).reduce((a, b) => a + b) / perYear);

  // Errors within the years that a season was fitted to are too small, and those ahead include the season's own.
  const inflation = season ? Math.sqrt((season.years + 1) / (season.years - 1)) : 1;
  const errorOf = (periods: number): number => {
    const error = known.length < FEWEST_PERIODS ? 0 : inflation * errorOver(past, level, periods);
    return error > 1e-9 * now ? error : 0;
  };
  const firstError = errorOf(1);
  const emptyInSeason = sales.filter((sold, period) => sold <= 0 && factorAt(period) > 0.2).length;
  const marks: Record<Exclude<DemandPattern, "STOPPED">, boolean> = {
    SEASONAL: season !== null,
    RISING: hasTrend && slope > 0,
    FALLING: hasTrend && slope < 0,
    NEW: life.launch > 0 && sales.length <= perYear,
    INTERMITTENT: emptyInSeason >= Math.max(2, INTERMITTENT_SHARE * known.length),
    SHORT_HISTORY: isShort,
  };
  return {
    ...life,
    patterns: (Object.keys(marks) as (keyof typeof marks)[]).filter((pattern) => marks[pattern]),
    quantities: levels.map((coming, ahead) => coming * factorAt(sales.length + ahead)),
    errors: levels.map(
      (_, ahead) => firstError * Math.sqrt(1 + ahead * level.gain ** 2) * factorAt(sales.length + ahead),
    ),
    deviation: known.length < FEWEST_PERIODS ? null : errorOf(span) / Math.sqrt(span),
    growth,
  };
}

/** A step in the level leaves ratios that look like a season, but the smoother does better without them. */
function fitOf(sales: Float64Array, perYear: number): { season: Season | null; past: Past; level: Level } {
  const fit = (season: Season | null): ReturnType<typeof fitOf> => {
    const past = { sales, factors: sales.map((_, period) => season?.factorAt(period) ?? 1), perYear };
    return { season, past, level: levelOf(past) };
  };
  const [plain, season] = [fit(null), seasonOf(sales, perYear)];
  const seasonal = season && fit(season);
  return seasonal && seasonal.level.misses < LEAST_GAIN * plain.level.misses ? seasonal : plain;
}

/** The share of a slope that is carried on: none of a weak one, about 0.4 of a clear one, and all of a flawless one. */
function believed(certainty: number, least: number): number {
  return Math.max(0, 1 - (least / certainty) ** 2) * (1 - 0.6 / (1 + (certainty / 20) ** 2));
}

/** The trend fades. A falling one goes by shares of the level, so that only an end brings that to 0. */
function extended(now: number, slope: number, perYear: number, count: number): number[] {
  const damping = DAMPING ** (12 / perYear);
  let [step, moved] = [slope, 0];
  return Array.from({ length: count }, () => {
    moved += step *= damping;
    return moved >= 0 ? now + moved : now * Math.exp(Math.max(moved / now, -10));
  });
}
