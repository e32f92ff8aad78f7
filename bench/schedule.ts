// How near the bound a schedule comes, and how long the search takes. The lines are seeded.
import { schedule, type ScheduleItemInput } from "../src/engine/index.ts";
import { walk } from "../test/engine/walk.ts";
import { bomberger, mixedLine, randomLine } from "../test/support/lines.ts";
import { seededRandom } from "../test/support/random.ts";
import { type Figure, quantile } from "./measure.ts";

const LINES_PER_LOAD = 15;
const DEADLINE_SECONDS = 60;

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

function trial(items: ScheduleItemInput[], options = {}) {
  const start = performance.now();
  const result = schedule(items, options);
  const seconds = (performance.now() - start) / 1000;
  walk(items, options, result);
  return { cost: result.totalCost, gap: result.totalCost / result.lowerBound - 1, seconds };
}

export default function run(): Promise<Figure[]> {
  const [free, once] = [8, 1].map(
    (maxRunsPerItem) => trial(bomberger(), { hoursPerDay: 8, maxRunsPerItem }).cost,
  );
  const scaled = [0.66, 0.7, 0.75, 0.8, 0.85, 0.9, 0.92, 0.95, 0.97, 0.98, 0.99].map(
    (load) => trial(bomberger(load), { hoursPerDay: 8 }).gap,
  );
  const figures: Figure[] = [
    { work: "Bomberger's case", measured: free.toFixed(1), target: "≤ 7697.2", met: free <= 7697.2 },
    { work: "The same with one run each", measured: once.toFixed(1), target: "9879.8", met: once < 9879.85 },
    {
      work: `The same at ${scaled.length} loads from 66% to 99%, above the bound`,
      measured: `${percent(Math.min(...scaled))} to ${percent(Math.max(...scaled))}`,
      target: "≤ 3.1%",
      met: Math.max(...scaled) <= 0.031,
    },
  ];

  const random = seededRandom(1);
  const times: number[] = [];
  for (const load of [0.6, 0.85, 1.1]) {
    const trials = Array.from({ length: LINES_PER_LOAD }, () => trial(randomLine(random, 12, load)));
    const gaps = trials.map(({ gap }) => gap);
    const [median, worst] = [quantile(gaps, 0.5), Math.max(...gaps)];
    times.push(...trials.map(({ seconds }) => seconds));
    figures.push({
      work: `${LINES_PER_LOAD} random lines of 12 items at a load of ${load}, above the bound`,
      measured: `${percent(median)} at the median, ${percent(worst)} at worst`,
      target: "≤ 2.5% and 8%",
      met: median <= 0.025 && worst <= 0.08,
    });
  }
  const usual = quantile(times, 0.5);
  figures.push({
    work: "The time for one of those",
    measured: `${usual.toFixed(2)} s`,
    target: "about 1 s",
    met: usual < 1.5,
  });

  const mixed = seededRandom(2);
  for (const [sizes, count] of [
    [[12], 15],
    [[2, 3, 4, 5, 6], 50],
  ] as const) {
    const gaps = Array.from(
      { length: count },
      (_, at) => trial(mixedLine(mixed, sizes[at % sizes.length], 0.4 + 0.55 * mixed())).gap,
    );
    figures.push({
      work: `${count} mixed lines of ${sizes.length > 1 ? "2 to 6" : "12"} items, above the bound`,
      measured: `${percent(quantile(gaps, 0.5))} at the median, ${percent(Math.max(...gaps))} at worst, ${gaps.filter((gap) => gap > 0.1).length} over 10%`,
      target: "≤ 2.5% at the median",
      met: quantile(gaps, 0.5) <= 0.025,
    });
  }

  for (const size of [60, 100]) {
    const { gap, seconds } = trial(randomLine(random, size, 1.1));
    figures.push({
      work: `A line of ${size} items at a load of 1.1`,
      measured: `${seconds.toFixed(1)} s (${(seconds / usual).toFixed(1)}× the time for 12), ${percent(gap)} above the bound`,
      target: `≤ ${DEADLINE_SECONDS} s`,
      met: seconds <= DEADLINE_SECONDS,
    });
  }
  return Promise.resolve(figures);
}
