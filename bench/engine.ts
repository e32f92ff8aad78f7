import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { decide, type GridInput, hedge, type ParametersInput, sweepColumns } from "../dist/engine/index.js";
import { type Figure, medians, medianTimes, timed } from "./measure.ts";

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

const TARGET_SPEED_UP = 1.2;

export default async function engineFigures(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const betaCount of [100, 1_000, 10_000, 25_000]) figures.push(await sweepAgainstNumpy(betaCount));
  return [...figures, ...(await limitedAgainstFree()), ...(await uncertainAgainstPlain())];
}

/** Four sweeps of 250,000 points, in series of `betaCount`. ρβ never passes 1, so no point is skipped. */
async function sweepAgainstNumpy(betaCount: number): Promise<Figure> {
  const rhoCount = 250_000 / betaCount;
  const rhos = Array.from({ length: rhoCount }, (_, i) => 1 + (0.25 * i) / rhoCount);
  const grid = { betaFrom: 0, betaTo: 0.8, betaCount, rhos };
  const work = `\`sweepColumns\`, 1,000,000 points in series of ${betaCount.toLocaleString("en")}`;
  const target = `≥ ${TARGET_SPEED_UP}× as fast as NumPy`;
  if (spawnSync("python3", ["-c", "import numpy"]).status !== 0) {
    return { work, measured: "not measured: install python3 with NumPy", target, met: false };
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
      engine: () => ITEMS.forEach((item) => sweepColumns(item, grid)),
      numpy: () => numpy.run(fasterStyle),
    });
    const speedUp = times.numpy / times.engine;
    const measured = `${speedUp.toFixed(2)}× (${times.engine.toFixed(1)} ms against ${times.numpy.toFixed(1)} ms)`;
    return { work, measured, target, met: speedUp >= TARGET_SPEED_UP };
  } finally {
    numpy.stop();
  }
}

function columnSums(grid: GridInput): number[] {
  const sweeps = ITEMS.map((item) => sweepColumns(item, grid));
  return (["policy", "totalCost", "cycleTime", "fillRate", "lotSize"] as const).map((name) =>
    sweeps.flatMap((columns) => [...columns[name]]).reduce((sum, value) => sum + (value || 0), 0),
  );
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

async function uncertainAgainstPlain(): Promise<Figure[]> {
  const item = { ...PAPER, beta: 0.5 };
  const unsure = (demandDeviation: number) => ({ ...item, leadTimeDays: 21, demandDeviation });
  const [normal, mixed, gamma, ranges] = [
    unsure(300),
    unsure(630),
    unsure(1200),
    { beta: { from: 0.2, to: 0.8 } },
  ];
  /** A measurement of one call, in µs. */
  const micros = (calls: number, call: () => unknown) => async () =>
    ((await timed(() => {
      for (let count = 0; count < calls; count++) call();
    })) *
      1000) /
    calls;
  const times = await medians(15, {
    plain: micros(10_000, () => decide(item)),
    normal: micros(2_000, () => decide(normal)),
    mixed: micros(2_000, () => decide(mixed)),
    gamma: micros(2_000, () => decide(gamma)),
    hedge: micros(100, () => hedge(item, ranges)),
  });
  const figure = (work: string, time: number, limit: number): Figure => ({
    work,
    measured: `${(time / times.plain).toFixed(1)}× (${time.toFixed(1)} µs against ${times.plain.toFixed(1)} µs)`,
    target: `≤ ${limit}× a plain decision`,
    met: time <= limit * times.plain,
  });
  return [
    ...(["normal", "mixed", "gamma"] as const).map((kind) =>
      figure(`a decision with safety stock by costs, ${kind}`, times[kind], 20),
    ),
    figure("a hedge over β", times.hedge, 1_000),
  ];
}
