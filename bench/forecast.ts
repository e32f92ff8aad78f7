// How good the forecast is on real series. BACKLOT_BENCH_SERIES names a folder with the Monash archive's hospital.tsf,
// tourism.tsf (monthly) and carparts.tsf. Without it, only the import is timed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decide, forecast } from "../src/engine/index.ts";
import { deviationFrom } from "../src/engine/uncertainty/index.ts";
import { seededNormal } from "../test/support/random.ts";
import { type Figure, medians, timed, timeRatio } from "./measure.ts";
import { importFiles } from "./requests.ts";
import { scratchFile, startBacklot } from "./servers.ts";

const [LEARN, LEAD, PROMISE] = [36, 3, 0.95];

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const mean = (values: number[]): number => sum(values) / values.length;
const monthly = (values: number[]) => ({ start: "2000-01-01", step: "MONTH" as const, values });

function seriesIn(folder: string, name: string): number[][] {
  const [, data = ""] = readFileSync(join(folder, `${name}.tsf`), "latin1").split("@data");
  return data
    .trim()
    .split("\n")
    .map((line) =>
      line
        .slice(line.lastIndexOf(":") + 1)
        .split(",")
        .map(Number),
    );
}

/** MASE for a power of 1, and RMSSE for 2. Both divide by the error of repeating the year before, within the history. */
function accuracy(name: string, all: number[][], heldOut: number, power: number, limit: number): Figure {
  function scaledError(predict: (past: number[]) => number[]): number {
    const errors = all.map((series) => {
      const past = series.slice(0, -heldOut);
      const predicted = predict(past);
      const error = mean(series.slice(-heldOut).map((value, at) => Math.abs(value - predicted[at]) ** power));
      return (
        (error / mean(past.slice(12).map((value, at) => Math.abs(value - past[at]) ** power))) ** (1 / power)
      );
    });
    return mean(errors.filter(Number.isFinite));
  }
  const ours = scaledError((past) => forecast(monthly(past), { periods: heldOut }).series.values as number[]);
  const plain = scaledError((past) => Array(heldOut).fill(mean(past)));
  return {
    work: `${power === 1 ? "MASE" : "RMSSE"} of the last ${heldOut} months of ${all.length} ${name} series`,
    measured: `${ours.toFixed(3)} (the mean: ${plain.toFixed(3)})`,
    target: `≤ ${limit}`,
    met: ours <= limit,
  };
}

function pointFor(demandRate: number, demandDeviation: number | null): number {
  const item = { setupCost: 1, holdingCost: 1, leadTimeDays: (LEAD * 365) / 12, serviceLevel: PROMISE };
  return demandRate > 0 ? (decide({ ...item, demandRate, demandDeviation }).reorderPoint ?? 0) : 0;
}

/** Every fourth series, from every third of its last 36 months. Stock that is left counts in months of its own sales. */
function promises(name: string, all: number[][], mostLeft: number): Figure {
  const trials = all
    .filter((_, index) => index % 4 === 0)
    .flatMap((series) =>
      Array.from({ length: 12 }, (_, step) => series.length - 36 + LEAD * step)
        .filter((from) => from >= LEARN)
        .map((from) => ({
          past: series.slice(from - LEARN, from),
          next: sum(series.slice(from, from + LEAD)),
        })),
    );
  function outcome(pointOf: (past: number[]) => number) {
    const spare = trials.map(({ past, next }) => (pointOf(past) - next) / mean(past));
    return {
      held: mean(spare.map((left) => Number(left >= 0))),
      left: sum(spare.filter((left) => left > 0)),
    };
  }
  const ours = outcome((past) => {
    const { demandRate, demandDeviation, demandProfile } = forecast(monthly(past), {
      leadTimeDays: (LEAD * 365) / 12,
    });
    return (
      pointFor(demandRate, demandDeviation) * mean((demandProfile?.values.slice(0, LEAD) as number[]) ?? [1])
    );
  });
  const plain = outcome((past) =>
    pointFor(12 * mean(past), deviationFrom(Float64Array.from(past), LEAD) * Math.sqrt(12)),
  );
  return {
    work: `A promised 95% in ${trials.length} lead times of ${name} series`,
    measured: `${(100 * ours.held).toFixed(1)}% (the mean: ${(100 * plain.held).toFixed(1)}%), with ${(ours.left / plain.left).toFixed(2)}× its stock left over`,
    target: `≥ 92.5%, and ≤ ${mostLeft}×`,
    met: ours.held >= 0.925 && ours.left / plain.left <= mostLeft,
  };
}

/** Items with 36 months side by side. Every third has a season. */
export function historyCsv(count: number): Buffer {
  const normal = seededNormal(22);
  const months = Array.from({ length: 36 }, (_, at) =>
    new Date(Date.UTC(2024, at)).toISOString().slice(0, 7),
  );
  const rows = Array.from({ length: count }, (_, item) => {
    const swing = item % 3 === 0 ? 0.6 : 0;
    const sales = months.map((_, at) =>
      Math.round(
        (50 + (item % 900)) * (1 + swing * Math.sin(item + (at * Math.PI) / 6)) * Math.exp(0.15 * normal()),
      ),
    );
    return [`Part ${item}`, 45, 1 + (item % 7), 7 + (item % 50), 0.95, ...sales].join();
  });
  return Buffer.from(
    [`Name,Setup cost,Holding cost,Lead time (days),Service level,${months.join()}`, ...rows].join("\n"),
  );
}

async function importing(): Promise<Figure> {
  const [warmUp, file] = [historyCsv(500), historyCsv(10_000)];
  async function importOnce(forecast: boolean): Promise<number> {
    const server = await startBacklot(`file:${scratchFile("backlot.db")}`);
    await importFiles(server, [warmUp], { forecast, dryRun: true });
    const ms = await timed(() => importFiles(server, [file], { forecast }));
    await server.stop();
    return ms;
  }
  const times = await medians(3, { forecast: () => importOnce(true), mean: () => importOnce(false) }, 0);
  return timeRatio(
    "Importing 10,000 items with 36 months, forecast against the mean",
    times.forecast,
    times.mean,
    2.5,
  );
}

export function onRealSeries(folder: string): Figure[] {
  const [hospital, tourism, carParts] = ["hospital", "tourism", "carparts"].map((name) =>
    seriesIn(folder, name),
  );
  return [
    accuracy("hospital", hospital, 12, 1, 0.745),
    accuracy("tourism", tourism, 24, 1, 1.45),
    accuracy("car part", carParts, 12, 2, 0.66),
    promises("hospital", hospital, 0.9),
    promises("tourism", tourism, 0.5),
  ];
}

export default async function forecasting(): Promise<Figure[]> {
  const folder = process.env.BACKLOT_BENCH_SERIES;
  return [...(folder ? onRealSeries(folder) : []), await importing()];
}
