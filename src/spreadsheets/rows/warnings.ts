// Results that can hardly be meant, each of which points to a column that was misread.
import { quoted } from "../../common/phrases.ts";
import { grouped } from "../../common/text.ts";
import { DAYS_PER_YEAR } from "../../engine/input/index.ts";
import { addWarning, type Reading, sourceFor } from "../columns/index.ts";
import { numberIn } from "../language/index.ts";
import type { Row } from "../table.ts";
import type { Item, ReadOptions } from "../types.ts";

export function warnOfOddResults(
  reading: Reading,
  items: Item[],
  sample: readonly Row[],
  options: ReadOptions,
): void {
  if (items.length === 0) return;
  warnOfLeadTime(reading, items, options);
  warnOfHoldingCost(reading, items, sample, options);
  warnOfCycles(reading, items, options);
}

function warnOfLeadTime(reading: Reading, items: Item[], { optionName }: ReadOptions): void {
  const column = sourceFor(reading, "leadTimeDays")?.column;
  const longest = items.reduce((a, b) =>
    (b.parameters.leadTimeDays ?? 0) > (a.parameters.leadTimeDays ?? 0) ? b : a,
  );
  const days = longest.parameters.leadTimeDays ?? 0;
  if (!column || days < 2 * DAYS_PER_YEAR) return;
  const unit = days >= 3_600 && days % 3_600 === 0 ? "seconds" : "hours";
  addWarning(
    column,
    `At line ${longest.line} the lead time is ${grouped(Math.round(days / DAYS_PER_YEAR))} years. If it is in another unit, say so, as in ${optionName("unit", `${column.header}=${unit}`)}.`,
  );
}

/** The same header is put over money, and over a share of the unit cost. */
function warnOfHoldingCost(
  reading: Reading,
  items: Item[],
  sample: readonly Row[],
  { optionName }: ReadOptions,
): void {
  const source = sourceFor(reading, "holdingCost");
  const column = source?.column;
  if (!column || source.units.currency !== null || sourceFor(reading, "holdingRate")) return;
  const price = reading.columns.find(
    ({ field, meanings }) => (field ?? "unitCost") === "unitCost" && meanings[0]?.field === "unitCost",
  );
  const written = sample.map(({ cells }) => numberIn(cells[column.index])).filter((value) => value > 0);
  const isSmall = written.length > 0 && written.every((value) => value < 1);
  const fix = `map it to holdingRate with ${optionName("columns")}`;

  if (price) {
    const exceeds =
      sample.filter(({ cells }) => numberIn(cells[column.index]) > numberIn(cells[price.index])).length >
      sample.length / 2;
    const isUniform =
      written.length > 2 &&
      new Set(written).size === 1 &&
      new Set(sample.map(({ cells }) => numberIn(cells[price.index]))).size > 2;
    if (isSmall || exceeds || isUniform)
      addWarning(
        column,
        `Read as money, but it looks like a share. If it is a share of ${quoted(price.header)}, ${fix}.`,
      );
  } else if (
    isSmall &&
    new Set(written).size === 1 &&
    (written[0] ?? 0) >= 0.1 &&
    (written[0] ?? 0) <= 0.4 &&
    (items.length > 1 || /carry/i.test(column.header))
  ) {
    addWarning(
      column,
      `Read as money, but it looks like a share. If it is a share of each item's value, ${fix}, and that value's column to unitCost.`,
    );
  }
}

function warnOfCycles(reading: Reading, items: Item[], { optionName }: ReadOptions): void {
  const column = sourceFor(reading, "demandRate")?.column;
  const cycles = items.flatMap(({ parameters: { demandRate, setupCost, holdingCost, daysPerPeriod } }) =>
    demandRate && setupCost && holdingCost
      ? Math.sqrt((2 * setupCost) / (demandRate * holdingCost)) * (daysPerPeriod ?? DAYS_PER_YEAR)
      : [],
  );
  const mostAre = (test: (days: number) => boolean): boolean =>
    cycles.filter(test).length > cycles.length / 2;
  const oddity = mostAre((days) => days > 10 * DAYS_PER_YEAR)
    ? "over ten years apart"
    : mostAre((days) => days < 0.1)
      ? "over ten times a day"
      : null;
  if (column && oddity)
    addWarning(
      column,
      `Most items would be made ${oddity}. Check the units of the demand and the costs, which ${optionName("unit")} changes.`,
    );
}
