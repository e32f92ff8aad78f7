import { quoted } from "../../common/phrases.ts";
import { type Calendar, ownDaysIn, rateFactor } from "../../engine/input/index.ts";
import type { Source } from "../columns/index.ts";
import { DIMENSIONS, isMoney, isShare, periodFactor } from "../fields.ts";
import { overlaid, PACKS, tidy, type Units, unitsOf, wordsOf } from "../language/index.ts";
import { type Cell, hoursIn, isUnreadable, textOf, type Unreadable } from "../table.ts";
import type { AmountReader } from "./amounts.ts";
import type { ShareScale } from "./share-scale.ts";

export type Value = string | number | null;

/** Turns a cell into a field's value, in the field's own unit. `rowUnit` is from its unit column. */
export type Converter = (cell: Cell, calendar: Calendar, rowUnit?: string) => Value | Unreadable;

/** How a column's cells turned out, for the reading to tell. */
export interface Usage {
  /** Numbers that gave their own period, and that did not. */
  ownCount: number;
  bareCount: number;
  /** Zeros that were read as "none". */
  zeroCount: number;
}

const HOURS_HINT = "For an hour and a half, type 1.5 h or 90 min, or 1:30 in a column of hours.";

export const convertText: Converter = (cell) => (isUnreadable(cell) ? cell : textOf(cell) || null);

export function numberConverter(
  source: Source,
  readAmount: AmountReader,
  shares: ShareScale | null,
  usage: Usage,
  demandMeasure: string | null,
): Converter {
  const { field, column } = source;
  const dimension = DIMENSIONS[field];
  const unitsFor = ownUnitsReader(source, demandMeasure);

  return (cell, calendar, rowUnit = "") => {
    // In a column of minutes, 1:30 could be ninety seconds.
    const isInHours =
      dimension === "hours" && (source.units.period === null || source.units.periodCount === 1 / 24);
    const hours = isInHours ? hoursIn(cell) : undefined;
    if (hours !== undefined) {
      usage.ownCount++;
      return tidy(hours);
    }
    const reading = readAmount(cell);
    if (reading === null) return null;
    if ("fault" in reading)
      return dimension === "hours" ? { fault: `${reading.fault} ${HOURS_HINT}` } : reading;
    const { amount, sign, unit = rowUnit } = reading;
    const units =
      unit === "" ? source.units : unitsFor(unit, typeof cell === "object" && reading.unit !== undefined);
    if ("fault" in units) return units;
    if (sign === "percent" && !isShare(field)) {
      const hint =
        field === "holdingCost" ? " A share of the unit cost belongs in a holdingRate column." : "";
      return { fault: `holds a percentage, which ${field} is not.${hint}` };
    }
    if (sign === "currency" && !isMoney(field))
      return { fault: `holds an amount of money, which ${field} is not.` };
    if (sign === null && (column?.needsPercentSign || shares?.isOdd(amount))) {
      return {
        fault: `holds ${amount}, which is not written like the rest of its column. Give it as a percentage, with a % sign.`,
      };
    }
    // Planning systems write 0 where there is no lot limit, and as the production rate of what is bought.
    if (amount === 0 && (dimension === "quantity" || field === "productionRate")) {
      usage.zeroCount++;
      return null;
    }
    usage[units !== source.units && units.period !== null ? "ownCount" : "bareCount"]++;

    const { period, periodCount, scale } = units;
    if (dimension === "hours") return tidy(amount * scale * (period === null ? 1 : 24 * periodCount));
    const whole =
      period === null
        ? 1
        : dimension === "duration"
          ? ownDaysIn(period, calendar)
          : rateFactor(period, calendar);
    const isPercent = sign === "percent" || shares?.inPercent;
    if (dimension === "share" && isPercent && amount > 100)
      return { fault: `holds ${amount}%. Give a share of at most 100%.` };
    const factor =
      (scale * (dimension === "duration" ? whole * periodCount : periodFactor(field, whole / periodCount))) /
      (isPercent ? 100 : 1);
    return factor === 1 ? amount : tidy(amount * factor);
  };
}

/** Gives a function from the words in a cell, its format or its unit column to the units of that cell. */
function ownUnitsReader(
  { field, units: stated }: Source,
  demandMeasure: string | null,
): (text: string, isFormat: boolean) => Units | Unreadable {
  const known = new Map<string, Units | Unreadable>();
  function read(text: string, isFormat: boolean): Units | Unreadable {
    const own = unitsOf(wordsOf(text), field);
    if (own.unknown.length > 0)
      return {
        fault: `is given in ${quoted(text)}, which is not a unit that is known. Give a number alone.`,
      };
    if (own.obstacle) return { fault: `${own.obstacle.text}. Convert it.` };
    // A format is often copied with its cell, so it does not overrule a header as typed words do.
    if (isFormat && own.period !== null && stated.period !== null && own.period !== stated.period)
      return {
        fault: `is shown in ${own.period}s by its format, but its header says ${stated.period}s. Make them agree.`,
      };
    const expected = stated.measure ?? demandMeasure ?? "unit";
    if (
      own.measure !== null &&
      own.measure !== expected &&
      [own.measure, expected].some((measure) => PACKS.includes(measure))
    )
      return { fault: `counts by the ${own.measure}, and the demand by the ${expected}. Convert it.` };
    return overlaid(stated, own);
  }
  return (text, isFormat) => {
    const key = `${String(isFormat)} ${text}`;
    const units = known.get(key) ?? read(text, isFormat);
    if (known.size < 1_000) known.set(key, units);
    return units;
  };
}
