import { optimum, phasesOf } from "../../engine/cycle/index.ts";
import { checkParameters, type ParametersInput } from "../../engine/input/index.ts";
import type { RangesInput } from "../../engine/uncertainty/index.ts";

const BISECTIONS = 40;

/**
 * The edit that makes a hedge an item's own plan. It fixes the lot, and takes the estimates within the ranges for which
 * the hedge's wait is the best one. Waiting pays more as β rises and as the costs fall, so one search finds them.
 */
export function hedged(
  parameters: ParametersInput,
  { lotSize, waitDays }: { lotSize: number; waitDays: number },
  { beta, lostSaleCost, backorderCost }: RangesInput,
): Partial<ParametersInput> {
  const lot = parameters.lotMultiple ? lotSize : Number(lotSize.toPrecision(4));
  const editAt = (share: number): Partial<ParametersInput> => {
    const between = (from: number, to: number): number => Number((from + share * (to - from)).toPrecision(4));
    return {
      minLotSize: lot,
      maxLotSize: lot,
      ...(beta && { beta: between(beta.from, beta.to) }),
      ...(lostSaleCost && { lostSaleCost: between(lostSaleCost.to, lostSaleCost.from) }),
      ...(backorderCost && { backorderCost: between(backorderCost.to, backorderCost.from) }),
    };
  };
  function waitAt(share: number): number {
    const item = checkParameters({ ...parameters, ...editAt(share) });
    const best = optimum(item);
    const { stockout, s } = phasesOf(item, best);
    return best.cycleDays === null ? Infinity : stockout.u * s * item.daysPerPeriod;
  }
  let [low, high] = [0, 1];
  for (let count = 0; count < BISECTIONS; count++) {
    const middle = (low + high) / 2;
    if (waitAt(middle) <= waitDays) low = middle;
    else high = middle;
  }
  return editAt(low);
}
