import { DIMENSIONS, isMoney, isShare } from "../fields.ts";
import type { Source } from "../headers/layout.ts";
import { type Cell, isUnreadable, textOf, type Unreadable } from "../table.ts";
import type { AmountReader } from "./amounts.ts";
import { tidy } from "./numerals.ts";
import { daysIn, ownDaysIn, rateFactor, timesPerYear } from "../../engine/input/index.ts";
import type { ShareScale } from "./share-scale.ts";

export type Value = string | number | null;

/** Turns a cell into a field's value, in the field's own unit. */
export type Converter = (cell: Cell, daysPerPeriod: number) => Value | Unreadable;

export const convertText: Converter = (cell) => (isUnreadable(cell) ? cell : textOf(cell) || null);

export function numberConverter(
  { field, units, column }: Source,
  readAmount: AmountReader,
  shares: ShareScale | null,
): Converter {
  const { period, scale } = units;
  const dimension = DIMENSIONS[field];
  const periodFactor = (daysPerPeriod: number): number | null => {
    if (period === null) return 1;
    return dimension === "duration" ? ownDaysIn(period, daysPerPeriod) : rateFactor(period, daysPerPeriod);
  };

  return (cell, daysPerPeriod) => {
    const reading = readAmount(cell);
    if (reading === null || "fault" in reading) return reading;
    const { amount, sign } = reading;
    if (sign === "percent" && !isShare(field)) {
      const hint =
        field === "holdingCost" ? " A share of the unit cost belongs in a holdingRate column." : "";
      return { fault: `holds a percentage, which ${field} is not.${hint}` };
    }
    if (sign === "currency" && !isMoney(field))
      return { fault: `holds an amount of money, which ${field} is not.` };
    if (reading.period && reading.period !== (period ?? (dimension === "duration" ? "day" : "year"))) {
      return { fault: `is shown in ${reading.period}s by its format alone. Name that unit in the header.` };
    }
    if (sign === null && (column?.needsPercentSign || shares?.isOdd(amount))) {
      return {
        fault: `holds ${amount}, which is not written like the rest of its column. Give it as a percentage, with a % sign.`,
      };
    }
    // Planning systems write 0 where there is no lot limit.
    if (amount === 0 && dimension === "quantity") return null;

    const perPeriod = periodFactor(daysPerPeriod);
    if (perPeriod === null) {
      return {
        fault: `is per ${period ?? ""}, but a period of ${daysPerPeriod} days is no week, month, quarter or year. Give it per day.`,
      };
    }
    const isPercent = sign === "percent" || shares?.inPercent;
    if (dimension === "share" && isPercent && amount > 100)
      return { fault: `holds ${amount}%. Give a share of at most 100%.` };
    const factor = (scale * perPeriod) / (isPercent ? 100 : 1);
    return factor === 1 ? amount : tidy(amount * factor);
  };
}

/** What `numberConverter` does to a column because of its header. */
export function conversionNotes(
  { field, units: { period, scale } }: Source,
  hasOwnPeriod: boolean,
): string[] {
  const notes = scale === 1 ? [] : [`Multiplied by ${scale}, as the header says.`];
  if (period === null) return notes;
  if (DIMENSIONS[field] === "duration") {
    const factor = `× ${Number(daysIn(period).toFixed(2))}${hasOwnPeriod ? ", or less where daysPerPeriod counts working days" : ""}`;
    if (period !== "day") notes.push(`Converted from ${period}s to days (${factor}).`);
  } else if (hasOwnPeriod) {
    notes.push(`Converted from per ${period} to the period that daysPerPeriod gives.`);
  } else if (period !== "year") {
    notes.push(`Converted from per ${period} to per year (× ${timesPerYear(period)}).`);
  }
  return notes;
}
