// The next runs against a rotation, and against a repeating schedule's cost and time. The lines are seeded.
import { nextRuns, schedule } from "../src/engine/index.ts";
import { follow, walkRuns } from "../test/engine/walk-runs.ts";
import { firm, mixedLine, randomLine, rotation, withOwnStock, withStock } from "../test/support/lines.ts";
import { seededRandom } from "../test/support/random.ts";
import { type Figure, quantile } from "./measure.ts";

const ROTATIONS = 30;
const CYCLES = 3;

function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function againstRotations(): Figure {
  const random = seededRandom(1);
  const trials: { ratio: number; isShort: boolean }[] = [];
  while (trials.length < ROTATIONS) {
    const line = firm(randomLine(random, [4, 8, 12][trials.length % 3], 0.5 + 0.45 * random()));
    const items = withStock(random, line, [1, 30]);
    const rotations = [4, 6, 9, 13, 17, 22, 28, 35, 45, 60].flatMap((days) =>
      [rotation(items, days, 84)].filter(Boolean),
    );
    if (rotations.length === 0) continue;
    const { cost, walks } = walkRuns(items, {}, nextRuns(items));
    const least = Math.min(...rotations.slice(-3).map((runs) => follow(items, runs, 84).cost));
    trials.push({ ratio: cost / least, isShort: walks.some(({ firstOut }) => firstOut !== null) });
  }
  const [ratios, short] = [trials.map(({ ratio }) => ratio), trials.filter(({ isShort }) => isShort).length];
  return {
    work: `${ROTATIONS} lines on which a rotation is never short`,
    measured: `${short} short; ${quantile(ratios, 0.5).toFixed(2)}× its cost at the median, ${Math.max(...ratios).toFixed(2)}× at worst`,
    target: "none short, ≤ 1×",
    met: short === 0 && Math.max(...ratios) <= 1,
  };
}

function againstSchedules(): Figure {
  const random = seededRandom(2);
  const lines = [3, 4, 6, 8].flatMap((size) => [
    randomLine(random, size, 0.85),
    firm(randomLine(random, size, 0.7)),
    mixedLine(random, size, 0.6),
  ]);
  const excess = lines.map((line) => {
    const repeating = schedule(line, { maxRunsPerItem: 8 });
    const [items, horizonDays] = [
      withOwnStock(line, repeating),
      Math.min(1_100, CYCLES * (repeating.cycleDays ?? 0)),
    ];
    const { cost } = walkRuns(items, { horizonDays }, nextRuns(items, { horizonDays }));
    return 100 * (cost / ((repeating.totalCost * horizonDays) / 365) - 1);
  });
  return {
    work: `${lines.length} lines from their schedule's own stock, above its cost over ${CYCLES} cycles`,
    measured: `${quantile(excess, 0.5).toFixed(1)}% at the median, ${Math.max(...excess).toFixed(1)}% at worst`,
    target: "≤ 3%",
    met: Math.max(...excess) <= 3,
  };
}

function time(): Figure {
  const random = seededRandom(3);
  const ratios = [0.6, 0.7, 0.85, 0.95, 1.1].map((load) => {
    const line = randomLine(random, 12, load);
    const items = withStock(random, line, [1, 30]);
    return timed(() => nextRuns(items))[1] / timed(() => schedule(line))[1];
  });
  const worst = Math.max(...ratios);
  return {
    work: "12 items over 12 weeks, against the time of their schedule",
    measured: `at most ${worst.toFixed(2)}×`,
    target: "≤ 1×",
    met: worst <= 1,
  };
}

export default function run(): Promise<Figure[]> {
  return Promise.resolve([againstRotations(), againstSchedules(), time()]);
}
