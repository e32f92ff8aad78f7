// Rows that stand for a group of items, and hold the sum of their demand.
import type { Item } from "../types.ts";

const MAX_GROUP = 500;

/** Some systems put the number of a group's items after its name. */
const COUNTED = /\((\d+)\)$/;

export interface Groups {
  /** Each adds up, and shows in another way that it is no item. */
  sure: Set<Item>;
  /** These only add up, but between them they cover the whole table. */
  likely: Item[];
}

export function findGroups(items: Item[], grandTotal?: number | null): Groups {
  const [sure, bare] = [new Set<Item>(), [] as Item[]];
  const demandOf = (item: Item): number => item.parameters.demandRate ?? 0;
  const lacksCost = ({ parameters }: Item): boolean =>
    parameters.setupCost === null || parameters.holdingCost === null;

  /** How many of the rows on one side add up to this row's demand, or 0. */
  function membersOf(at: number, step: 1 | -1, isMember: (item: Item) => boolean): number {
    const total = demandOf(items[at] as Item);
    let [sum, count] = [0, 0];
    for (let next = at + step; sum < total * (1 - 1e-6) && Math.abs(next - at) <= MAX_GROUP; next += step) {
      const item = items[next];
      if (!item) break;
      if (sure.has(item)) continue;
      if (!isMember(item)) return 0;
      sum += demandOf(item);
      count++;
    }
    return total > 0 && Math.abs(sum - total) <= 1e-6 * total ? count : 0;
  }

  // From the end, so that a group within a group is known first.
  for (let at = items.length - 1; at >= 0; at--) {
    const item = items[at] as Item;
    const stated = Number(COUNTED.exec(item.name)?.[1]);
    const isCounted =
      stated > 0 &&
      membersOf(at, 1, (other) => !COUNTED.test(other.name)) > 0 &&
      membersOf(at, 1, () => true) <= stated;
    const isBare =
      lacksCost(item) &&
      ([1, -1] as const).some((step) => membersOf(at, step, (other) => !lacksCost(other)) > 1);
    if (isCounted || isBare) sure.add(item);
    if (isBare && !isCounted) bare.push(item);
  }
  // One item whose costs are missing may well equal the sum of its neighbours by chance.
  const sumOf = (some: Item[]): number => some.reduce((sum, item) => sum + demandOf(item), 0);
  const coversTable = sumOf(bare) >= (1 - 1e-6) * sumOf(items.filter((item) => !sure.has(item)));
  if (bare.length < 2 || !coversTable) for (const item of bare) sure.delete(item);

  const coverings = ([1, -1] as const).map((step) => {
    const heads: Item[] = [];
    for (let at = step === 1 ? 0 : items.length - 1; items[at];) {
      const count = membersOf(at, step, () => true);
      if (count < 2) return [];
      heads.push(items[at] as Item);
      at += step * (count + 1);
    }
    return heads;
  });
  const likely = sure.size > 0 ? [] : (coverings.find((heads) => heads.length > 0) ?? []);
  // The table's own total does not count them a second time.
  const isProved = grandTotal != null && Math.abs(sumOf(likely) - grandTotal) < 1e-6 * grandTotal;
  return isProved ? { sure: new Set(likely), likely: [] } : { sure, likely };
}
