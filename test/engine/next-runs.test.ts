import { describe, expect, it } from "vitest";
import { decide, InputError, nextRuns, schedule } from "../../src/engine/index.ts";
import { stoppableNextRuns } from "../../src/engine/runs/index.ts";
import { firm, mixedLine, MONDAY, randomLine, rotation, withOwnStock, withStock } from "../support/lines.ts";
import { seededRandom } from "../support/random.ts";
import { follow, walkRuns } from "./walk-runs.ts";

/** It sells 10 a day, is made at 50, and alone has a lot of 478. */
const part = (name, onHand, parameters = {}, stock = {}) => ({
  name,
  parameters: {
    demandRate: 3650,
    productionRate: 18_250,
    setupCost: 50,
    holdingCost: 2,
    setupHours: 6,
    ...parameters,
  },
  stock: { date: MONDAY, onHand, ...stock },
});
const WAITING = { backorderCost: 40, lostSaleCost: 5, beta: 0.5 };
const SEASON = {
  start: "2027-01-01",
  step: "MONTH",
  values: [0.4, 1.4, 1.8, 1.8, 1.4, 1, 0.8, 0.6, 0.4, 0.6, 0.8, 1],
};

function walked(items, options = {}) {
  const result = nextRuns(items, options);
  return { ...result, walks: walkRuns(items, options, result).walks };
}

it("idles until an item runs out, and then makes about its own lot", () => {
  const { runs, idleShare, warnings, explanation } = walked([part("A", 300)], { horizonDays: 200 });
  expect(runs[0]).toMatchObject({
    startDay: expect.closeTo(30),
    setupDate: "2027-02-02",
    startDate: "2027-02-03",
    netStock: 0,
  });
  for (const { lotSize } of runs.slice(0, -1)) expect(Math.abs(lotSize / 478 - 1)).toBeLessThan(0.15);
  expect([idleShare > 0.75, warnings]).toEqual([true, []]);
  expect(explanation).toContain("No item runs short");
});

it("makes nothing while stock and open orders last", () => {
  const receipts = [{ date: "2027-01-20", quantity: 900 }];
  expect(walked([part("A", 200, {}, { receipts })])).toMatchObject({ runs: [], idleShare: 1 });
});

it("cuts lots while the line catches up, the same way each time", () => {
  const items = [part("A", 10), part("B", 40), part("C", 70), part("D", 100)];
  const { runs, walks, explanation } = walked(items);
  expect(walks.map(({ firstOut }) => firstOut)).toEqual([null, null, null, null]);
  expect(runs[0].lotSize).toBeLessThan(0.5 * 478);
  expect(explanation).toContain("are cut");
  expect(JSON.parse(JSON.stringify(nextRuns(items).runs))).toEqual(runs);
});

it("aims for the safety stock", () => {
  const item = part("A", 400, { demandDeviation: 400, leadTimeDays: 7, serviceLevel: 0.95 });
  const { items, walks } = walked([item, part("B", 300)]);
  expect(items[0].safetyStock).toBeCloseTo(decide(item.parameters).safety.safetyStock);
  expect(walks[0].lowest).toBeCloseTo(items[0].safetyStock, 0);
});

it.each([{ serviceLevel: 0.95 }, { leadTimeDays: 7 }])(
  "says that a deviation with only %o gives no safety stock",
  (given) => {
    const { warnings } = nextRuns([part("A", 400, { demandDeviation: 400, ...given })]);
    expect(warnings).toEqual([expect.stringContaining("no safety stock for A")]);
  },
);

it("makes ahead of a peak that passes the production rate", () => {
  const { walks } = walked([part("A", 100, { productionRate: 5000, demandProfile: SEASON })], {
    horizonDays: 120,
  });
  expect(walks[0].firstOut).toBeNull();
});

describe("where something must be short", () => {
  const line = (a, b) => [
    part("A", 5, { ...WAITING, ...a, minLotSize: 400 }),
    part("B", 5, { ...WAITING, ...b, minLotSize: 400 }),
  ];

  it.each([
    ["B", line({ lostSaleCost: 50 }, {})],
    ["A", line({}, { lostSaleCost: 50 })],
    ["A", line({ lostSaleCost: 500 }, { backorderCost: null, lostSaleCost: null, beta: null })],
  ])("the costs choose %s, and it says when and how much", (name, items) => {
    const { items: planned, warnings } = walked(items);
    const short = planned.filter(({ shortage }) => shortage);
    expect(short).toMatchObject([{ name, shortage: { fromDate: MONDAY, fromDay: expect.closeTo(0.5) } }]);
    expect(short[0].shortage.quantity).toBeGreaterThan(75);
    expect(warnings[0]).toMatch(
      new RegExp(`^${name} will be about \\d+ units short from 4 Jan 2027 to 1\\d Jan`),
    );
  });

  it("an overloaded line still gets its weeks, with a warning", () => {
    const items = ["A", "B", "C"].map((name) => part(name, 200, { productionRate: 9000 }));
    expect(() => schedule(items)).toThrow("Nothing fits");
    const { idleShare, warnings, walks } = walked(items);
    expect(idleShare).toBeLessThan(0.02);
    expect(warnings[0]).toMatch(/overloaded.*122%/);
    expect(walks.some(({ firstOut }) => firstOut !== null && firstOut < 40)).toBe(false);
  });

  it("a warning gives the worst shortage, and not only the first", () => {
    const { items, warnings } = nextRuns(
      ["A", "B", "C"].map((name) => part(name, 0, { productionRate: 9000 })),
    );
    for (const [at, { shortages }] of items.entries())
      expect(warnings[at + 1]).toContain(
        `about ${Math.ceil(Math.max(...shortages.map(({ quantity }) => quantity)))} units short`,
      );
  });

  it("a line that starts with nothing is short only in its first weeks", () => {
    const { items } = walked(["A", "B", "C"].map((name) => part(name, 0)));
    expect(Math.max(...items.flatMap(({ shortages }) => shortages.map(({ toDay }) => toDay)))).toBeLessThan(
      21,
    );
  });

  it("an item that is cheap to lose makes room, and nobody waits for it", () => {
    const cheap = part("A", 0, { productionRate: 4000, backorderCost: 50, lostSaleCost: 0.2, beta: 1 });
    const { items } = walked([cheap, part("B", 30, { productionRate: 3700, setupHours: 48 })]);
    expect(items).toMatchObject([
      { runCount: 0, shortage: { quantity: expect.closeTo(840) } },
      { shortage: null },
    ]);
  });
});

it("is never short where a rotation is not, and costs no more", () => {
  const random = seededRandom(24);
  for (let count = 0; count < 6;) {
    const items = withStock(random, firm(randomLine(random, 3 + count, 0.6 + 0.3 * random())), [1, 25]);
    const rotations = [4, 6, 9, 13, 20, 30, 45, 60].flatMap((days) =>
      [rotation(items, days, 84)].filter(Boolean),
    );
    if (rotations.length === 0) continue;
    count++;
    const plain = follow(items, rotations.at(-1), 84);
    const { walks, totalCost } = walked(items);
    expect([...plain.walks, ...walks].filter(({ firstOut }) => firstOut !== null)).toEqual([]);
    expect(totalCost).toBeLessThanOrEqual(plain.cost);
  }
});

it("costs within 3% of a repeating schedule, from that schedule's own stock", () => {
  const random = seededRandom(7);
  for (const items of [randomLine(random, 4, 0.7), firm(randomLine(random, 5, 0.7))]) {
    const repeating = schedule(items, { maxRunsPerItem: 4 });
    const horizonDays = 3 * repeating.cycleDays;
    const { totalCost } = walked(withOwnStock(items, repeating), { horizonDays });
    expect(totalCost / ((repeating.totalCost * horizonDays) / 365)).toBeLessThan(1.03);
  }
});

it("can be followed on lines with packs, limits, seasons and open orders", () => {
  const random = seededRandom(9);
  const lots = [0.5, 0.9, 1.3, 2, 0.7, 1.1].flatMap((load, at) => {
    const items = withStock(random, mixedLine(random, 2 + (at % 3), load), [0, 15]).map(
      ({ name, parameters, stock }) => ({
        name,
        parameters: {
          ...parameters,
          ...(random() < 0.4 && { lotMultiple: 25 }),
          ...(random() < 0.4 && { demandProfile: SEASON }),
        },
        stock: {
          ...stock,
          receipts: random() < 0.4 ? [{ date: "2027-01-20", quantity: parameters.demandRate / 20 }] : [],
        },
      }),
    );
    return walked(items).runs;
  });
  expect(lots.length).toBeGreaterThan(20);
});

it("is checked by a walk that can fail", () => {
  const items = [part("A", 10), part("B", 40)];
  const sound = nextRuns(items);
  const withRun = (changes) => ({ ...sound, runs: sound.runs.with(1, { ...sound.runs[1], ...changes }) });
  expect(() => walkRuns(items, {}, withRun({ setupDay: 0 }))).toThrow("overlaps");
  expect(() => walkRuns(items, {}, { ...sound, runs: sound.runs.slice(1) })).toThrow();
});

it("carries an older count forward, and says so", () => {
  const { date, items, warnings } = nextRuns([part("A", 300, {}, { date: "2026-12-25" }), part("B", 900)]);
  expect([date, items[0].stock[0].netStock]).toEqual([MONDAY, expect.closeTo(200)]);
  expect(warnings).toEqual([expect.stringContaining("A is older than 4 Jan 2027")]);
});

it("counts calendar days for items in working days", () => {
  const { runs, explanation } = nextRuns([part("A", 300, { daysPerPeriod: 250 })]);
  expect([runs[0].startDay, runs[0].startDay - runs[0].setupDay]).toEqual([
    expect.closeTo(30),
    expect.closeTo(0.365),
  ]);
  expect(explanation).toContain("weekend");
});

it("stops when it is told to", () => {
  let calls = 0;
  const checkpoint = () => {
    if (++calls > 40) throw new Error("gone");
  };
  expect(() => stoppableNextRuns([part("A", 10), part("B", 40)], {}, checkpoint)).toThrow("gone");
});

it.each([
  [[part("A", -1)], {}, ["items", "0", "stock", "onHand"]],
  [[part("A", 1, { productionRate: null })], {}, ["items", "0", "parameters", "productionRate"]],
  [[part("A", 1), part("B", 1, {}, { date: "2020-01-01" })], {}, ["items", "1", "stock", "date"]],
  [[part("A", 1)], { horizonDays: 0 }, ["horizonDays"]],
  [[part("A", 1)], { hoursPerDay: 25 }, ["hoursPerDay"]],
  [[part("A", 1, { maxLotSize: 1, setupHours: 0 })], { horizonDays: 365 }, ["horizonDays"]],
])("refuses bad input by its field (%#)", (items, options, field) => {
  expect(() => nextRuns(items, options)).toThrow(InputError);
  expect(() => nextRuns(items, options)).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ field })] }),
  );
});
