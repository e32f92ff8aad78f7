import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { decide, type GridInput, type ParametersInput, sweep } from "../dist/engine/index.js";
import { type Figure, medianTimes } from "./measure.ts";

// The paper's three items and a busy machine. Two meet all demand at low β, and two lose all sales.
const plant = { productionRate: 9200, setupCost: 275, holdingCost: 2 };
const PAPER = { ...plant, demandRate: 5000, backorderCost: 3.2, lostSaleCost: 0.5 };
const ITEMS = [
  PAPER,
  { ...plant, demandRate: 110, backorderCost: 0.7, lostSaleCost: 2.4 },
  { ...plant, demandRate: 1100, backorderCost: 3.2, lostSaleCost: 4 },
  {
    demandRate: 1000,
    productionRate: 1250,
    setupCost: 500,
    holdingCost: 20,
    backorderCost: 0.2,
    lostSaleCost: 0.5,
  },
];

const POLICY_CODES = { MEET_ALL_DEMAND: 0, PARTIAL_BACKORDERING: 1, LOSE_ALL_SALES: 2 };

export default async function engineFigures(): Promise<Figure[]> {
  return [
    await sweepAgainstNumpy(1000, 2),
    await sweepAgainstNumpy(10_000, null),
    // V8 maps fresh memory for each array of over 16,000 values, so long series have another cost.
    await sweepAgainstNumpy(25_000, null),
    ...(await limitedAgainstFree()),
  ];
}

/** Four sweeps of 250,000 points, in series of `betaCount`. ρβ never passes 1, so no point is skipped. */
async function sweepAgainstNumpy(betaCount: number, targetSpeedUp: number | null): Promise<Figure> {
  const rhoCount = 250_000 / betaCount;
  const rhos = Array.from({ length: rhoCount }, (_, i) => 1 + (0.25 * i) / rhoCount);
  const grid = { betaFrom: 0, betaTo: 0.8, betaCount, rhos };
  const work = `1,000,000 points in the library, in series of ${betaCount.toLocaleString("en")}`;
  const target = targetSpeedUp === null ? "none, for reference" : `≥ ${targetSpeedUp}× as fast as NumPy`;
  if (spawnSync("python3", ["-c", "import numpy"]).status !== 0) {
    return { work, measured: "skipped: python3 with NumPy is not installed", target, met: true };
  }

  const numpy = startNumpy(grid);
  try {
    const theirs = await numpy.run("check");
    if (columnSums(grid).some((sum, i) => !(Math.abs(sum / Number(theirs[i]) - 1) < 1e-9))) {
      throw new Error("The engine and bench/numpy_sweep.py disagree, so their times cannot be compared.");
    }
    const styles = await medianTimes(3, {
      whole: () => numpy.run("whole"),
      byRho: () => numpy.run("by-rho"),
    });
    const fasterStyle = styles.whole < styles.byRho ? "whole" : "by-rho";
    const times = await medianTimes(31, {
      engine: () => readAllColumns(grid),
      numpy: () => numpy.run(fasterStyle),
    });
    const speedUp = times.numpy / times.engine;
    const measured = `${speedUp.toFixed(2)}× (${times.engine.toFixed(1)} ms against ${times.numpy.toFixed(1)} ms)`;
    return { work, measured, target, met: speedUp >= (targetSpeedUp ?? 0) };
  } finally {
    numpy.stop();
  }
}

function readAllColumns(grid: GridInput): number {
  let values = 0;
  for (const item of ITEMS) {
    for (const { beta, policy, totalCost, cycleTime, fillRate, lotSize } of sweep(item, grid).series) {
      values +=
        beta.length + policy.length + totalCost.length + cycleTime.length + fillRate.length + lotSize.length;
    }
  }
  return values;
}

function columnSums(grid: GridInput): number[] {
  const series = ITEMS.flatMap((item) => sweep(item, grid).series);
  const sum = (values: (number | null)[]): number =>
    values.reduce<number>((total, value) => total + (value ?? 0), 0);
  return [
    sum(series.map(({ policy }) => sum(policy.map((name) => POLICY_CODES[name])))),
    ...(["totalCost", "cycleTime", "fillRate", "lotSize"] as const).map((column) =>
      sum(series.map((one) => sum(one[column]))),
    ),
  ];
}

function startNumpy(grid: GridInput): { run: (mode: string) => Promise<number[]>; stop: () => void } {
  const script = fileURLToPath(new URL("numpy_sweep.py", import.meta.url));
  const python = spawn("python3", [script, JSON.stringify({ items: ITEMS, grid })], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const answers = createInterface({ input: python.stdout })[Symbol.asyncIterator]();
  return {
    async run(mode) {
      python.stdin.write(`${mode}\n`);
      const answer = await answers.next();
      if (answer.done) throw new Error("bench/numpy_sweep.py ended early.");
      return JSON.parse(answer.value) as number[];
    },
    stop: () => python.stdin.end(),
  };
}

async function limitedAgainstFree(): Promise<Figure[]> {
  const calls = 10_000;
  const deciding = (limits: Partial<ParametersInput>) => {
    const item = { ...PAPER, beta: 0.5, ...limits };
    return () => {
      for (let call = 0; call < calls; call++) decide(item);
    };
  };
  const times = await medianTimes(15, {
    free: deciding({}),
    few: deciding({ minLotSize: 1000, maxLotSize: 3250, lotMultiple: 250 }),
    many: deciding({ maxLotSize: 1e6, lotMultiple: 0.001 }),
  });
  const micros = (ms: number): string => `${((ms * 1000) / calls).toFixed(1)} µs`;
  const figure = (lots: string, ms: number): Figure => ({
    work: `a decision with ${lots} allowed lots`,
    measured: `${(ms / times.free).toFixed(2)}× (${micros(ms)} against ${micros(times.free)})`,
    target: "≤ 5× a free one",
    met: ms <= 5 * times.free,
  });
  return [figure("10", times.few), figure("1,000,000,000", times.many)];
}
