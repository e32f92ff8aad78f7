import { describe, expect, it } from "vitest";
import { decide, InputError, schedule } from "../../src/engine/index.ts";
import { bomberger, mixedLine, OVERLOADED, randomLine } from "../support/lines.ts";
import { seededRandom } from "../support/random.ts";
import { walk } from "./walk.ts";

const [BRACKET, HINGE] = OVERLOADED;
const edited = ({ name, parameters }, changes) => ({ name, parameters: { ...parameters, ...changes } });
const FIRM = { backorderCost: null, lostSaleCost: null, beta: null };

function walked(items, options = {}) {
  const result = schedule(items, options);
  walk(items, options, result);
  return result;
}

function refusal(items, options?) {
  try {
    schedule(items, options);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("It was not refused.");
}

describe("Bomberger's case", () => {
  it("has its known bound, and a schedule near it", () => {
    const { lowerBound, totalCost, explanation, items } = walked(bomberger(), { hoursPerDay: 8 });
    expect(lowerBound).toBeCloseTo(7588.99, 2);
    expect(totalCost).toBeLessThanOrEqual(7697.2);
    expect(items.every(({ policy, fillRate }) => policy === "MEET_ALL_DEMAND" && fillRate === 1)).toBe(true);
    expect(explanation).not.toContain("optimal");
  });

  it("costs the common cycle's with one run each", () => {
    const { totalCost, explanation } = walked(bomberger(), { hoursPerDay: 8, maxRunsPerItem: 1 });
    expect(totalCost).toBeCloseTo(9879.8, 1);
    expect(explanation).toMatch(/^This schedule costs 30.2% more than .* only 1 run in a cycle/);
  });

  it("stays near the bound at a load of 99%, where lots must differ", () => {
    const { totalCost, lowerBound, hourValue, idleShare } = walked(bomberger(0.99), { hoursPerDay: 8 });
    expect(totalCost / lowerBound).toBeLessThan(1.031);
    expect(hourValue).toBeGreaterThan(0);
    expect(idleShare).toBeCloseTo(0, 8);
  });
});

describe("three items that need 112% of a machine", () => {
  const result = walked(OVERLOADED);

  it("have their known figures", () => {
    expect(result.independentCost).toBeCloseTo(4116.95, 2);
    expect(result.lowerBound).toBeCloseTo(4262.48, 2);
    expect(result.totalCost).toBeLessThanOrEqual(4618.49);
    expect(result.explanation).toMatch(
      /above it.*sharing one costs.*gives way for Bracket.*lost is [\d.]+% for Bracket.*112%.*hour is worth/,
    );
  });

  it("get the same schedule each time, as plain data", () => {
    expect(JSON.parse(JSON.stringify(schedule(OVERLOADED)))).toEqual(result);
  });

  it("have stock curves that pass through their runs, and repeat", () => {
    for (const { name, stock } of result.items) {
      expect([stock[0].day, stock[0].netStock]).toEqual([0, expect.closeTo(stock.at(-1).netStock)]);
      expect(stock.at(-1).day).toBeCloseTo(result.cycleDays);
      expect(stock.map(({ day }) => day)).toEqual(stock.map(({ day }) => day).sort((a, b) => a - b));
      for (const { startDay, netStock } of result.runs.filter(({ item }) => item === name))
        expect(stock).toContainEqual({ day: expect.closeTo(startDay), netStock: expect.closeTo(netStock) });
    }
  });
});

it.each(["FIFO", "LIFO", "LINEAR"])(
  "gives one %s item with time to spare its own optimum",
  (backorderModel) => {
    const item = edited(BRACKET, { backorderModel });
    const { totalCost, runs, hourValue, explanation } = walked([item]);
    const alone = decide(item.parameters);
    expect(totalCost).toBeCloseTo(alone.totalCost, 6);
    expect(runs).toMatchObject([
      { setupDay: 0, lotSize: expect.closeTo(alone.lotSize), netStock: expect.closeTo(-alone.maxBackorders) },
    ]);
    expect(hourValue).toBe(0);
    expect(explanation).toContain("optimal");
  },
);

it("can be followed on random lines of every kind of item", () => {
  const random = seededRandom(15);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const policies = new Set();
  for (const size of [1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4, 4, 5, 5, 6, 8, 12]) {
    let firmLoad = 0;
    const items = randomLine(random, size, pick([0.5, 0.9, 1.1, 1.6])).map((item) => {
      const { demandRate, productionRate } = item.parameters;
      const lot = decide({ ...item.parameters, ...FIRM }).lotSize;
      const mayBeFirm = (firmLoad += demandRate / productionRate) < 0.8;
      const shortages = [
        {},
        { backorderModel: "LIFO" },
        { backorderModel: "LINEAR" },
        { rho: 1.05 },
        { beta: 0 },
      ];
      return edited(item, {
        ...pick(mayBeFirm ? [...shortages, FIRM, FIRM, { beta: 1, lostSaleCost: null }] : shortages),
        ...pick([{}, {}, { setupHours: 0 }, { minLotSize: 1.3 * lot }, { maxLotSize: 0.8 * lot }]),
      });
    });
    for (const { policy } of walked(items, { hoursPerDay: pick([16, 24]), maxRunsPerItem: 8 }).items)
      policies.add(policy);
  }
  expect(policies.size).toBe(3);
});

it("values a machine hour at the slope of the bound", () => {
  // The holding cost is evened out, since a faster run would also pile up more stock.
  const atSpeed = (speed) =>
    [BRACKET, HINGE].map((item) => {
      const productionRate = item.parameters.productionRate * speed;
      const holdingCost = 1 / (1 - item.parameters.demandRate / productionRate);
      return edited(item, { ...FIRM, productionRate, holdingCost, setupHours: 500 / speed });
    });
  const [before, after] = [1, 1.0001].map((speed) => schedule(atSpeed(speed), { maxRunsPerItem: 1 }));
  const hoursGained = 0.0001 * 365 * 24;
  expect((before.lowerBound - after.lowerBound) / hoursGained / before.hourValue).toBeCloseTo(1, 2);
});

it("is checked by a walk that can fail", () => {
  const sound = schedule(OVERLOADED, { maxRunsPerItem: 1 });
  const withRun = (changes) => ({ ...sound, runs: sound.runs.with(1, { ...sound.runs[1], ...changes }) });
  const { setupDay, netStock } = sound.runs[1];
  expect(() => walk(OVERLOADED, {}, withRun({ setupDay: setupDay - 1 }))).toThrow("overlaps");
  expect(() => walk(OVERLOADED, {}, withRun({ netStock: netStock - 5 }))).toThrow();
  expect(() => walk(OVERLOADED, {}, { ...sound, totalCost: sound.totalCost * 0.999 })).toThrow("total cost");
});

it("drops an item to make room for one that may not run short, and names it", () => {
  const firm = edited(HINGE, { ...FIRM, demandRate: 19_500 });
  const { items, explanation } = walked([BRACKET, firm]);
  expect(items).toMatchObject([{ policy: "LOSE_ALL_SALES", runCount: 0 }, { policy: "MEET_ALL_DEMAND" }]);
  expect(explanation).toContain("stop making Bracket");
});

it("makes nothing where nothing pays", () => {
  const result = walked([edited(BRACKET, { lostSaleCost: 0.001, beta: 0.01 })]);
  expect(result).toMatchObject({ cycleDays: null, runs: [], totalCost: 5, lowerBound: 5 });
});

it("keeps a lot that is fixed exactly", () => {
  const items = [
    edited(BRACKET, { ...FIRM, minLotSize: 500, maxLotSize: 500 }),
    edited(HINGE, { ...FIRM, productionRate: 80_000 }),
  ];
  expect(walked(items).runs).toContainEqual(expect.objectContaining({ item: "Bracket", lotSize: 500 }));
});

it("says what it does not apply", () => {
  const plain = schedule([BRACKET, HINGE]);
  const result = schedule([edited(BRACKET, { lotMultiple: 250 }), edited(HINGE, { demandDeviation: 300 })]);
  expect(result.runs).toEqual(plain.runs);
  expect(result.explanation).toMatch(
    /Pack sizes are not applied to Bracket.*Safety stock is not applied to Hinge/,
  );
  expect(plain.explanation).not.toContain("not applied");
});

it("converts items to the longest period, and says so", () => {
  const { demandRate, productionRate, holdingCost, backorderCost } = HINGE.parameters;
  const monthly = Object.entries({ demandRate, productionRate, holdingCost, backorderCost }).map(
    ([name, rate]) => [name, rate / 12],
  );
  const result = schedule([BRACKET, edited(HINGE, { ...Object.fromEntries(monthly), daysPerPeriod: 30 })]);
  expect(result.totalCost).toBeCloseTo(schedule([BRACKET, HINGE]).totalCost, 4);
  expect(result.explanation).toContain("The rates of Hinge were converted");
});

describe("refuses", () => {
  it.each([
    [{ productionRate: null }, "productionRate"],
    [{ setupHours: null }, "setupHours"],
    [{ setupHours: -1 }, "setupHours"],
    [{ daysPerPeriod: 250 }, "daysPerPeriod"],
  ])("an item with %o, by name", (changes, field) => {
    expect(refusal([BRACKET, edited(HINGE, changes)]).problems).toEqual([
      { field: ["items", "1", "parameters", field], message: expect.stringContaining(`"Hinge": ${field}`) },
    ]);
  });

  it("a repeated or blank name", () => {
    expect(refusal([BRACKET, BRACKET, { ...HINGE, name: " " }]).problems).toMatchObject([
      { field: ["items", "1", "name"], message: expect.stringContaining('"Bracket"') },
      { field: ["items", "2", "name"] },
    ]);
  });

  it.each([
    { hoursPerDay: 0 },
    { hoursPerDay: 25 },
    { maxRunsPerItem: 0 },
    { maxRunsPerItem: 2.5 },
    { maxRunsPerItem: 33 },
    { hours: 8 },
  ])("the options %o", (options) =>
    expect(refusal([BRACKET], options).problems).toMatchObject([{ field: Object.keys(options) }]),
  );

  it("no items, and too many", () => {
    expect(refusal([]).message).toContain("empty");
    expect(refusal(Array(101).fill(BRACKET))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      message: expect.stringContaining("100"),
    });
  });

  it("a load that cannot fit, with the items that cannot give way", () => {
    const items = [
      edited(BRACKET, { ...FIRM, demandRate: 8000 }),
      edited(HINGE, { beta: 1, lostSaleCost: null }),
      OVERLOADED[2],
    ];
    expect(refusal(items).message).toMatch(
      /Bracket and Hinge cannot give way, and take 107% .* all the items is 137%/,
    );
  });

  it("largest lots whose setups fill the machine", () => {
    expect(refusal([edited(HINGE, { ...FIRM, maxLotSize: 10 })]).message).toMatch(
      /Hinge cannot give way.*maxLotSize/,
    );
  });

  it.each([
    [100, 8, /need 10 runs of Hinge in a cycle. Raise maxRunsPerItem/],
    [20, null, /need 50 runs .* past the limit of 32/],
  ])("a largest lot of %i that needs more runs than are allowed", (maxLotSize, maxRunsPerItem, message) => {
    const items = [
      edited(BRACKET, { ...FIRM, minLotSize: 625, productionRate: 1e7 }),
      edited(HINGE, { ...FIRM, setupHours: 0, maxLotSize }),
    ];
    expect(refusal(items, { maxRunsPerItem }).message).toMatch(message);
  });

  it("fixed lots that share no cycle", () => {
    const fixed = (item, lot) => edited(item, { ...FIRM, minLotSize: lot, maxLotSize: lot });
    expect(refusal([fixed(BRACKET, 503), fixed(HINGE, 997)]).message).toMatch(
      /No repeating schedule.*Widen .* for Bracket and Hinge/,
    );
  });
});

it("times an item whose costs differ by five orders of magnitude", () => {
  const costs = { setupCost: 1500, holdingCost: 0.002, backorderCost: 600, lostSaleCost: null, beta: 1 };
  const item = edited(BRACKET, { ...costs, demandRate: 6500, productionRate: 6840, setupHours: 97 });
  expect(walked([item]).totalCost).toBeCloseTo(decide(item.parameters).totalCost, 5);
});

describe("a run that outlasts another item's largest lot", () => {
  const items = [edited(BRACKET, { ...FIRM, minLotSize: 2400 }), edited(HINGE, { ...FIRM, maxLotSize: 800 })];

  it("is made ahead for, and is named as the cause of the cost", () => {
    const { runs, explanation, items: planned } = walked(items);
    const early = runs.find(({ netStock }) => netStock > 1);
    expect(planned[1].stock).toContainEqual({
      day: expect.closeTo(early.startDay),
      netStock: expect.closeTo(early.netStock),
    });
    expect(explanation).toMatch(/^This schedule costs .* a run of Bracket holds the machine for 73.2 days/);
  });

  it("does not drop an item that is dear to lose", () => {
    const costs = { backorderCost: 20, lostSaleCost: 30, beta: 0.5 };
    const { totalCost } = walked(items.map((item) => edited(item, costs)));
    expect(totalCost).toBeLessThanOrEqual(schedule(items).totalCost * 1.001);
  });
});

it("gives an item the runs that it needs, unless a limit is given", () => {
  const items = [
    edited(BRACKET, { ...FIRM, demandRate: 50, minLotSize: 100 }),
    edited(HINGE, { ...FIRM, setupCost: 15 }),
  ];
  const [free, limited] = [walked(items), walked(items, { maxRunsPerItem: 8 })];
  expect(free.items[1].runCount).toBeGreaterThan(8);
  expect(free.totalCost).toBeLessThan(0.9 * limited.totalCost);
});

it("is never dearer for more runs, nor refused for more runs or hours", () => {
  const random = seededRandom(24);
  const costOf = (items, options) => {
    try {
      return walked(items, options).totalCost;
    } catch (error) {
      if (error instanceof InputError) return Infinity;
      throw error;
    }
  };
  const outcomes = Array.from({ length: 6 }, () => {
    const items = mixedLine(random, 3, 0.8).map((item, at) => {
      const lot = Math.round(decide({ ...item.parameters, ...FIRM }).lotSize);
      const limits = [
        { minLotSize: 2 * lot, maxLotSize: null },
        { minLotSize: null, maxLotSize: lot / 2 },
        {},
      ];
      return edited(item, { ...FIRM, ...limits[at] });
    });
    const byRuns = [2, 5, 7, 12].map((maxRunsPerItem) => costOf(items, { maxRunsPerItem }));
    for (const [at, cost] of byRuns.slice(1).entries()) expect(cost).toBeLessThanOrEqual(byRuns[at] * 1.0001);
    const byHours = [1, 4, 24].map(
      (hoursPerDay) => costOf(items, { hoursPerDay, maxRunsPerItem: 7 }) < Infinity,
    );
    expect(byHours).toEqual(byHours.toSorted());
    return [...byRuns.map(Number.isFinite), ...byHours];
  });
  expect(new Set(outcomes.flat())).toEqual(new Set([true, false]));
});
