// How well safety stock keeps its word. BACKLOT_BENCH_HISTORIES names files with a column for each month, between commas.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import Papa from "papaparse";
import { deviationFrom } from "../src/engine/uncertainty/index.ts";
import { decide } from "../src/engine/index.ts";
import { shopItems, trial } from "../test/engine/shop.ts";
import { type Figure, quantile } from "./measure.ts";

const [LEARN, LEAD, PROMISE] = [24, 3, 0.95];

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const sum = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);

function againstShop(): Figure[] {
  const items = shopItems(36);
  return ["FIFO", "LIFO", "LINEAR"].map((model) => {
    const trials = items.filter((item) => item.backorderModel === model).map((item) => trial(item, 500_000));
    const [excess, steady, error] = (["excess", "steadyExcess", "estimateError"] as const).map((key) =>
      trials.map((result) => result[key]),
    );
    return {
      work: `The cost rule against a simulated shop's best reorder point, ${trials.length} ${model} items`,
      measured:
        `at most ${percent(Math.max(...excess))} more (without safety stock, ${percent(Math.max(...steady))}); ` +
        `expectedCost off by ${percent(quantile(error.map(Math.abs), 0.5))} at the median, from ${percent(Math.min(...error))} to ${percent(Math.max(...error))}`,
      target: "≤ 2%",
      met: Math.max(...excess) <= 0.02,
    };
  });
}

/** Learns from each stretch of months in turn, and looks at the lead time that follows it. */
function promisesKept(file: string): Figure {
  const rows = Papa.parse<string[]>(readFileSync(file, "utf8").trim()).data.slice(1);
  const stretches = rows
    .map((row) => Float64Array.from(row.slice(1), (cell) => (cell === "" ? NaN : Number(cell))))
    .flatMap((series) =>
      Array.from({ length: Math.floor((series.length - LEARN) / LEAD) }, (_, step) =>
        series.subarray(step * LEAD, step * LEAD + LEARN + LEAD),
      ),
    )
    .filter((stretch) => sum(stretch) >= 0 && sum(stretch.subarray(0, LEARN)) > 0);
  function outcome(deviationOf: (past: Float64Array, mean: number) => number) {
    const results = stretches.map((stretch) => {
      const past = stretch.subarray(0, LEARN);
      const demandRate = sum(past) / LEARN;
      const item = {
        demandRate,
        setupCost: 1,
        holdingCost: 1,
        daysPerPeriod: 1,
        leadTimeDays: LEAD,
        serviceLevel: PROMISE,
      };
      const { reorderPoint, safety } = decide({ ...item, demandDeviation: deviationOf(past, demandRate) });
      return { isKept: sum(stretch.subarray(LEARN)) <= (reorderPoint ?? 0), stock: safety?.safetyStock ?? 0 };
    });
    return {
      kept: results.filter(({ isKept }) => isKept).length / results.length,
      stocks: results.map(({ stock }) => stock),
    };
  }
  const ours = outcome((past) => deviationFrom(past, LEAD));
  const textbook = outcome((past, mean) =>
    Math.sqrt(sum(past.map((value) => (value - mean) ** 2)) / (LEARN - 1)),
  );
  const padding = quantile(
    ours.stocks.map((stock, index) => stock / (textbook.stocks[index] ?? NaN)).filter(Number.isFinite),
    0.5,
  );
  return {
    work: `A promised 95% in ${stretches.length} lead times of ${basename(file)}`,
    measured: `${percent(ours.kept)} (the textbook's rule: ${percent(textbook.kept)}), with a median of ${padding.toFixed(2)}× its safety stock`,
    target: "≥ 89%",
    met: ours.kept >= 0.89,
  };
}

export default function safety(): Figure[] {
  return [...againstShop(), ...(process.env.BACKLOT_BENCH_HISTORIES?.split(",") ?? []).map(promisesKept)];
}
