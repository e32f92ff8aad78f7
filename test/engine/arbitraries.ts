import fc from "fast-check";
import { decide, type ParametersInput } from "../../src/engine/index.ts";
import { BACKORDER_MODELS } from "./examples.ts";

/** Checks a property on the same cases in every run. */
export function forAll<Value>(
  values: fc.Arbitrary<Value>,
  numRuns: number,
  check: (value: Value) => void,
): void {
  fc.assert(fc.property(values, check), { seed: 2012, numRuns });
}

/** Evenly spread, unlike `fc.double`, which mostly draws values next to 0. */
export function between(min: number, max: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => min + ((max - min) * step) / 1e9);
}

export function logBetween(min: number, max: number): fc.Arbitrary<number> {
  return between(Math.log(min), Math.log(max)).map((log) => Math.min(max, Math.max(min, Math.exp(log))));
}

/** Items with all three policies open, and a lost-sale cost near enough to break-even that each often wins. */
export const items = fc
  .record({
    demandRate: logBetween(10, 1e5),
    load: fc.option(between(0.01, 0.98)),
    setupCost: logBetween(5, 2000),
    holdingCost: logBetween(0.2, 50),
    backorderCost: logBetween(0.1, 100),
    margin: logBetween(0.4, 4),
    share: fc.oneof({ arbitrary: between(0.01, 1), weight: 8 }, fc.constantFrom(0, 1)),
    rise: fc.oneof(fc.constant(1), between(1, 3)),
    backorderModel: fc.constantFrom("FIFO" as const, ...BACKORDER_MODELS),
  })
  .map(({ load, margin, share, rise, ...item }) => {
    const rho = item.backorderModel === "FIFO" ? rise : 1;
    const breakEven = Math.sqrt(
      (2 * item.setupCost * item.holdingCost * (1 - (load ?? 0))) / item.demandRate,
    );
    const productionRate = load === null ? null : item.demandRate / load;
    return { ...item, productionRate, lostSaleCost: margin * breakEven, beta: share / rho, rho };
  });

/** Items whose lot limits are on the scale of their classic lot, and so often bind. */
export const limitedItems = fc
  .tuple(
    items,
    fc.option(logBetween(0.05, 1.5), { freq: 3 }),
    fc.option(logBetween(0.2, 3), { freq: 2 }),
    fc.option(between(0, 1.5), { freq: 2 }),
  )
  .map(([item, pack, min, room]) => {
    const { lotSize } = decide({ ...item, backorderCost: null, lostSaleCost: null, beta: null });
    const lotMultiple = pack === null ? null : Number((pack * lotSize).toPrecision(2));
    const minLotSize = min === null ? null : min * lotSize;
    const maxLotSize =
      room === null ? null : (minLotSize ?? 0) + (lotMultiple ?? 0) + (room + 0.05) * lotSize;
    return { ...item, minLotSize, maxLotSize, lotMultiple } satisfies ParametersInput;
  });
