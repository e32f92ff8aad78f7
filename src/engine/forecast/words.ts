import { dateOf, periodInWords, periodOf, type Series, startOf } from "../input/index.ts";
import { counted, figure, percent, rounded } from "../support/index.ts";
import { spikeIn } from "./life.ts";
import { FEWEST_PERIODS, type Outlook } from "./outlook.ts";
import type { DemandPattern, Forecast } from "./types.ts";

const named = (series: Series, index: number): string =>
  periodInWords(series.step, dateOf(startOf(series, index)));

export function explainRate(demandRate: number): string {
  return `About ${counted(rounded(demandRate, demandRate < 10 ? 2 : 1 + Math.floor(Math.log10(demandRate))), "unit")} should sell in the coming year.`;
}

/** The rate, a sentence for each pattern, and what was assumed. The outlook went by groups of `size` periods. */
export function explainForecast(
  sales: Series,
  size: number,
  { launch, growth }: Outlook,
  { demandRate, demandProfile, demandDeviation, patterns }: Omit<Forecast, "explanation">,
): string {
  const { values, step } = sales;
  const [noun, isSold] = [periodOf(step), (value: number | null): boolean => value !== null && value > 0];
  const periods = (count: number): string => counted(figure(count), noun);
  if (!values.some(isSold)) return `Nothing was sold in ${periods(values.length)}, so no demand is forecast.`;
  const last = values.findLastIndex(isSold);
  if (demandRate === 0)
    return `Its last sale was ${step === "DAY" ? "on" : "in"} ${named(sales, last)}, and it has sold nothing in the ${periods(values.length - 1 - last)} since. So it is taken to have stopped, and no demand is forecast.`;

  const first = launch > 0 ? values.findIndex((value, at) => at >= launch * size && isSold(value)) : 0;
  const [quiet, spike] = [
    values.slice(last + 1).filter((value) => value !== null),
    spikeIn(Float64Array.from(values, (value) => value ?? NaN)),
  ];
  const selling = values.slice(first).filter((value) => value !== null);
  const factors = (demandProfile?.values ?? []) as number[];
  const [peak, trough] = [Math.max(...factors), Math.min(...factors)];
  const at = (factor: number): string => named(demandProfile ?? sales, factors.indexOf(factor));
  const trend = `${Math.abs(growth) > 1 ? "fast" : `by about ${percent(Math.abs(growth), 2)} of today's level a year`}. The forecast carries on with part of that.`;
  const sentences: Partial<Record<DemandPattern, () => string>> = {
    SEASONAL: () =>
      `It has a season, with a peak of ${figure(peak, 2)} times the mean in ${at(peak)} and a low of ${trough.toFixed(1)} times in ${at(trough)}.`,
    RISING: () => `Its sales have been rising ${trend}`,
    FALLING: () => `Its sales have been falling ${trend}`,
    INTERMITTENT: () =>
      `It is intermittent, with sales in ${selling.filter(isSold).length} of ${periods(selling.length)}, so the forecast is an average that leans on the latest.`,
    SHORT_HISTORY: () =>
      `A history of ${periods(selling.length)} is too short to show a season, which takes 18 months.`,
  };
  const [unknown, negative] = [
    values.filter((value) => value === null),
    values.filter((value) => (value ?? 0) < 0),
  ];
  return [
    explainRate(demandRate),
    launch > 0 &&
      `${patterns.includes("NEW") ? "It is new: its" : "Its"} sales began ${step === "DAY" ? "on" : "in"} ${named(sales, first)}, and the time before does not count.`,
    ...patterns.map((pattern) => sentences[pattern]?.()),
    patterns.length === 0 && "Its sales show no clear season or trend.",
    quiet.length > size &&
      !patterns.includes("INTERMITTENT") &&
      !patterns.includes("SEASONAL") &&
      `It has sold nothing in the last ${periods(quiet.length)}, which is not yet taken for an end.`,
    spike !== null &&
      `Sales ${step === "DAY" ? "on" : "in"} ${named(sales, spike)} were far above all others. If that was a one-off order, leave it out.`,
    demandDeviation === null && `A deviation takes ${FEWEST_PERIODS} ${size > 1 ? "week" : noun}s of sales.`,
    size > 1 && "Days are forecast by the week, and each week is spread evenly.",
    unknown.length > 0 &&
      `It passes over ${periods(unknown.length)} that ${unknown.length === 1 ? "is" : "are"} not known or left out.`,
    size === 1 &&
      negative.length > 0 &&
      `Returns passed the sales in ${periods(negative.length)}, which it counts as 0.`,
  ]
    .filter(Boolean)
    .join(" ");
}
