import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decide, planOrders } from "../../src/engine/index.ts";
import { seededRandom } from "../support/random.ts";
import { errorOf, refusalOf } from "./assertions.ts";
import { STOJKOVSKA } from "./examples.ts";
import { dailyProgramme, excessOverExact, monthly, SEASON, seasonalItem, walkOrders } from "./order-walk.ts";

const date = "2027-01-01";
const PLAIN = { demandRate: 3650, setupCost: 50, holdingCost: 2, leadTimeDays: 14 };
const PAPER = { ...STOJKOVSKA, beta: 0.5, leadTimeDays: 21 };
const near = (value: number) => expect.closeTo(value, 2);
const due = (day: number, quantity: number) => ({
  date: new Date(Date.UTC(2027, 0, 1 + day)).toISOString().slice(0, 10),
  quantity,
});
const plan = (item, onHand: number, ...receipts) => planOrders(item, { date, onHand, receipts });

describe("with steady demand", () => {
  it("orders a lot at the reorder point", () => {
    const { orders, ...rest } = plan(PLAIN, 300);
    expect(orders.slice(0, 2)).toMatchObject([
      {
        releaseDay: near(16),
        startDay: near(30),
        releaseDate: "2027-01-17",
        startDate: "2027-01-31",
        quantity: near(427.2),
      },
      { releaseDay: near(58.72) },
    ]);
    expect(rest).toMatchObject({
      status: "COVERED",
      reorderPoint: 140,
      runOutDay: 30,
      nextQuantity: 428,
      shortage: null,
    });
    expect(rest.explanation).toBe(
      "Order 428 units on 17 Jan 2027, to arrive on 31 Jan 2027. Stock and open orders last until 31 Jan 2027.",
    );
    expect(plan(PLAIN, 300, due(10, 200)).orders[0].releaseDay).toBeCloseTo(36);
    expect(plan(PAPER, 1000)).toMatchObject({
      status: "COVERED",
      nextOrder: { releaseDay: near(66.17), startDay: near(87.17), quantity: near(1842.43) },
    });
  });

  it("orders at once, and more, when it is late", () => {
    expect(plan(PLAIN, 100)).toMatchObject({
      status: "WILL_RUN_OUT",
      nextOrder: { releaseDay: 0, quantity: near(467.2) },
      shortage: { fromDay: 10, toDay: 14, quantity: 40 },
      explanation:
        "Order 468 units now, to arrive on 15 Jan 2027. Stock runs out on 11 Jan 2027, and about 40 units will be short until 15 Jan 2027.",
    });
    const limited = planOrders(
      { ...PLAIN, maxLotSize: 300, lotMultiple: 50 },
      { date, onHand: 0, owed: 300 },
    );
    expect(limited).toMatchObject({ status: "OUT_OF_STOCK", nextQuantity: 600 });
  });

  it("hurries an open order, and does not place a second", () => {
    expect(plan(PLAIN, 100, { ...due(25, 500), reference: "PO-7" })).toMatchObject({
      status: "HURRY_OPEN_ORDER",
      runOutDay: 10,
      nextOrder: { releaseDay: near(46) },
      explanation: expect.stringMatching(
        /^Hurry the 500 units of PO-7 due on 26 Jan 2027.*150 units will be short/,
      ),
    });
  });

  it("says what it assumes of an overdue order", () => {
    expect(plan(PLAIN, 50, due(-9, 400))).toMatchObject({
      status: "COVERED",
      explanation: expect.stringContaining("if the overdue 400 units arrive on 2 Jan 2027"),
    });
    expect(plan(PLAIN, 0, due(-9, 400)).status).toBe("OUT_OF_STOCK");
  });

  it.each([
    ["ORDER_NOW", PLAIN, 145],
    ["EXCESS", PLAIN, 5000],
    ["NOT_STOCKED", { ...PAPER, lostSaleCost: 0.01, beta: 0 }, 50],
    ["EXCESS", { ...PLAIN, demandRate: 0.001 }, 50],
    ["NOT_STOCKED", { ...PLAIN, demandRate: 0.001 }, 0],
    // Its plan waits 14 days for each run.
    ["COVERED", { ...PAPER, leadTimeDays: 5 }, 0],
    ["OUT_OF_STOCK", PAPER, 0],
  ])("gives the status %s", (status, item, onHand) => {
    expect(plan(item, onHand).status).toBe(status);
  });

  it("says why an order is due while the stock is still above the reorder point", () => {
    expect(plan(PLAIN, 145).explanation).toContain(
      "145, and fall to the reorder point of 140 within the day",
    );
    expect(plan(PLAIN, 140).explanation).toContain("140, and the reorder point is 140");
  });

  it("spreads working days over the calendar", () => {
    const { nextOrder } = plan({ ...PLAIN, demandRate: 2500, daysPerPeriod: 250, leadTimeDays: 10 }, 300);
    expect(nextOrder).toMatchObject({ releaseDay: near(20 * 1.46), startDay: near(30 * 1.46) });
  });

  it.each(["FIFO", "LIFO", "LINEAR"])("settles into decide's cycle under %s", (backorderModel) => {
    for (const leadTimeDays of [0, 5, 21, 100]) {
      const item = { ...PAPER, backorderModel, leadTimeDays, rho: backorderModel === "FIFO" ? 1.5 : 1 };
      const [best, { orders, reorderPoint, stock, status }] = [
        decide(item),
        planOrders(item, { date, onHand: 1500 }, { horizonDays: 700 }),
      ];
      expect([reorderPoint, status]).toEqual([best.reorderPoint, "COVERED"]);
      expect(orders.map(({ quantity }) => quantity)).toEqual(orders.map(() => best.lotSize));
      expect(orders[0].releaseDay).toBeCloseTo(
        109.5 -
          leadTimeDays +
          (best.cycleDays - best.lotSize / (9200 / 365) - best.maxInventory / (5000 / 365)),
      );
      expect(orders[3].startDay - orders[2].startDay).toBeCloseTo(best.cycleDays);
      expect(Math.min(...stock.map(({ netStock }) => netStock))).toBeCloseTo(-best.maxBackorders);
    }
  });
});

describe("with a profile", () => {
  const demandProfile = monthly(SEASON);
  const runsOf = (item, count) => plan({ ...item, leadTimeDays: 0, demandProfile }, 0).orders.slice(0, count);

  it.each([
    [
      PLAIN,
      824.8,
      [
        [0, 243],
        [59, 328],
        [108, 401],
        [151, 488],
      ],
    ],
    [
      PAPER,
      1140.9,
      [
        [78, 1625],
        [181, 3253],
      ],
    ],
  ])("chooses the runs of least cost", (item, yearlyCost, runs) => {
    for (const [at, { startDay, quantity }] of runsOf(item, runs.length).entries()) {
      expect(Math.abs(startDay - runs[at][0])).toBeLessThan(1.5);
      expect(quantity / runs[at][1]).toBeCloseTo(1, 1);
    }
    const seasonal = { ...item, leadTimeDays: 0, demandProfile };
    const log = walkOrders(
      seasonal,
      { date, onHand: 0 },
      planOrders(seasonal, { date, onHand: 0 }, { horizonDays: 1100 }).orders,
      1097,
    );
    expect(Math.abs((log[1096].cost - log[731].cost) / yearlyCost - 1)).toBeLessThan(0.01);
  });

  it("comes close to an exact daily programme", () => {
    const random = seededRandom(23);
    const gaps = Array.from({ length: 9 }, () => seasonalItem(random)).map((item) =>
      excessOverExact(item, planOrders(item, { date, onHand: 0 }, { horizonDays: 1100 })),
    );
    expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(0.01);
    // The checker does tell a poor plan from a good one.
    const item = { ...PLAIN, leadTimeDays: 0, demandProfile };
    expect(
      excessOverExact(
        item,
        planOrders({ ...item, setupCost: 150 }, { date, onHand: 0 }, { horizonDays: 1100 }),
      ),
    ).toBeGreaterThan(0.1);
    expect(dailyProgramme(item, 365, 200)[0]).toBeCloseTo(825, -1);
  });

  it("is about steady where the profile is flat, whatever the model and the limits", () => {
    const flat = { start: date, step: "DAY", values: [1] };
    for (const changes of [
      {},
      { backorderModel: "LIFO" },
      { backorderModel: "LINEAR" },
      { rho: 1.8 },
      { minLotSize: 3000 },
      { maxLotSize: 900, lostSaleCost: 0.9, beta: 0.8 },
    ]) {
      const item = { ...PAPER, ...changes };
      const [steady, profiled] = [plan(item, 1000), plan({ ...item, demandProfile: flat }, 1000)];
      expect(Math.abs(profiled.nextOrder.quantity / steady.nextOrder.quantity - 1)).toBeLessThan(0.04);
      expect(Math.abs(profiled.nextOrder.startDay - steady.nextOrder.startDay)).toBeLessThan(4);
      expect(Math.abs(profiled.reorderPoint - steady.reorderPoint)).toBeLessThan(50);
    }
  });

  it("makes ahead of a peak that passes the production rate, or says how much will be short", () => {
    const item = { ...PLAIN, productionRate: 4500, maxLotSize: 500, demandProfile };
    const early = plan(item, 200);
    expect(early.shortage).toBeNull();
    expect(
      Math.min(...walkOrders(item, { date, onHand: 200 }, early.orders, 365).map(({ net }) => net)),
    ).toBeGreaterThan(-0.5);
    const stock = { date: "2027-06-01", onHand: 300 };
    const late = planOrders(item, stock);
    expect(late).toMatchObject({ status: "WILL_RUN_OUT", nextOrder: { releaseDay: 0 } });
    expect(late.shortage.quantity).toBeCloseTo(
      -Math.min(...walkOrders(item, stock, late.orders, 365).map(({ net }) => net)),
      0,
    );
  });

  it("keeps a safety stock that follows the season, above a shortage that the service level forbids", () => {
    const item = {
      ...PAPER,
      productionRate: null,
      setupCost: 30,
      lostSaleCost: 0.25,
      demandDeviation: 300,
      serviceLevel: 0.95,
      demandProfile,
    };
    const { safety, reorderPoint } = decide(item);
    const [winter, summer] = ["2027-01-01", "2027-07-01"].map((day) =>
      planOrders(item, { date: day, onHand: 1500 }),
    );
    expect(winter.reorderPoint / reorderPoint).toBeCloseTo(0.4, 1);
    expect(summer.reorderPoint / reorderPoint).toBeCloseTo(1.8, 1);
    expect(Math.min(...winter.stock.map(({ netStock }) => netStock))).toBeGreaterThan(
      0.38 * safety.netStockAtStart,
    );
  });

  it("orders nothing for a closed season until it is about to open", () => {
    const item = { ...PLAIN, demandProfile: monthly([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 6, 6]) };
    expect(plan(item, 0)).toMatchObject({
      status: "COVERED",
      reorderPoint: 0,
      nextOrder: { startDate: "2027-11-01" },
    });
  });
});

const ITEMS = fc.record({
  seed: fc.nat(),
  isSteady: fc.boolean(),
  model: fc.constantFrom("FIFO", "LIFO"),
  lead: fc.nat(90),
  pack: fc.option(fc.integer({ min: 5, max: 400 })),
  limit: fc.constantFrom("none", "minLotSize", "maxLotSize"),
  level: fc.option(fc.constantFrom(0.6, 0.95)),
});
const STOCKS = fc.record({
  date: fc.constant(date),
  onHand: fc.nat(2500),
  owed: fc.nat(300),
  receipts: fc.array(
    fc.tuple(fc.nat(120), fc.integer({ min: 1, max: 900 })).map(([day, quantity]) => due(day, quantity)),
    { maxLength: 3 },
  ),
});

it("projects what a walk of its orders finds, keeps its limits, and orders no sooner for more stock", () => {
  fc.assert(
    fc.property(ITEMS, STOCKS, ({ seed, isSteady, model, lead, pack, limit, level }, stock) => {
      const base = seasonalItem(seededRandom(seed));
      const item = {
        ...base,
        backorderModel: model,
        leadTimeDays: lead,
        lotMultiple: pack,
        serviceLevel: level,
        demandDeviation: level && base.demandRate / 15,
        ...(limit !== "none" && { [limit]: 800 }),
        ...(isSteady && { demandProfile: null }),
      };
      const { orders, stock: points, explanation, status, shortage } = planOrders(item, stock);
      fc.pre(status !== "NOT_STOCKED");
      const log = walkOrders(item, stock, orders, 366);
      for (let day = 7; day < 365; day += 17) {
        const at = points.findLastIndex((point) => point.day <= day);
        const [from, to] = [points[at], points[at + 1]];
        const projected =
          from.netStock + ((to.netStock - from.netStock) * (day - from.day)) / (to.day - from.day);
        expect(Math.abs(projected - log[day].net)).toBeLessThan(item.demandRate / 1500);
      }
      for (const [at, { releaseDay, startDay, quantity }] of orders.entries()) {
        expect(startDay - releaseDay).toBeGreaterThan(lead - 1e-6);
        expect(quantity % (pack ?? quantity)).toBe(0);
        expect(quantity >= (item.minLotSize ?? 0) && quantity <= (item.maxLotSize ?? Infinity)).toBe(true);
        if (at > 0)
          expect(startDay + 1e-6).toBeGreaterThan(
            orders[at - 1].startDay + (365 * orders[at - 1].quantity) / (item.productionRate ?? Infinity),
          );
      }
      if (!item.beta) expect(shortage !== null).toBe(points.some(({ netStock }) => netStock < -1e-6));
      expect(explanation).not.toMatch(/NaN|undefined|Infinity/);
      expect(planOrders(item, stock, { horizonDays: 30 }).status).toBe(status);
      const fuller = planOrders(item, { ...stock, onHand: stock.onHand + item.demandRate / 2 });
      expect(fuller.nextOrder?.releaseDay ?? 365).toBeGreaterThanOrEqual(orders[0]?.releaseDay ?? 365);
    }),
    { seed: 23, numRuns: 40 },
  );
});

it("ends, with finite numbers, at any magnitude", () => {
  const size = fc.integer({ min: -6, max: 9 }).map((power) => 1.7 * 10 ** power);
  fc.assert(
    fc.property(
      fc.tuple(size, size, size, size),
      fc.nat(3000),
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      ([demandRate, setupCost, holdingCost, onHand], leadTimeDays, isSeasonal, isMade, mayRunShort) => {
        const item = {
          demandRate,
          setupCost,
          holdingCost,
          leadTimeDays,
          productionRate: isMade ? 1.3 * demandRate : null,
          demandProfile: isSeasonal ? monthly(SEASON) : null,
          ...(mayRunShort && { backorderCost: holdingCost, beta: 1 }),
        };
        const result = plan(item, onHand);
        expect(
          JSON.stringify(result, (_, value) =>
            typeof value === "number" && !Number.isFinite(value) ? "NaN" : value,
          ),
        ).not.toMatch(/NaN|undefined/);
        expect(result.orders.length).toBeLessThanOrEqual(400);
        expect(result.stock.length).toBeLessThanOrEqual(3000);
        if (onHand < demandRate / 2) expect(result.orders.length > 0 || mayRunShort).toBe(true);
      },
    ),
    { seed: 24, numRuns: 100 },
  );
});

it("names each bad field, and states its limits", () => {
  const stock = { date: "1 Jan", onHand: -3, receipts: [{ date, quantity: 0 }] };
  expect(
    refusalOf(() => planOrders(PLAIN, stock, { horizonDays: 5000 })).map((text) => text.split(":")[0]),
  ).toEqual(["stock.date", "stock.onHand", "stock.receipts.0.quantity", "horizonDays"]);
  expect(errorOf(() => plan(PLAIN, 0, ...Array(201).fill(due(1, 1)))).code).toBe("LIMIT_EXCEEDED");
  expect(plan({ ...PLAIN, maxLotSize: 2 }, 500).explanation).toContain("stops early");
});

it("gives a week's lots together, so that a weekly order lasts", () => {
  const item = { demandRate: 36_500, setupCost: 50, holdingCost: 2, leadTimeDays: 14, maxLotSize: 200 };
  const { nextOrder, nextQuantity, explanation } = planOrders(item, { date: "2027-01-04", onHand: 1400 });
  expect([nextOrder.quantity, nextQuantity]).toEqual([200, 800]);
  expect(explanation).toContain("800 units (the 4 lots of one week)");
});
