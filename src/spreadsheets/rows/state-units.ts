// Says, for each column that was read, what its numbers were taken to count, and on whose word.
import { listed, quoted } from "../../common/phrases.ts";
import { daysIn, timesPerYear } from "../../engine/input/index.ts";
import {
  addWarning,
  addNote,
  type Column,
  type Reading,
  type Source,
  sourceFor,
  unitExamples,
} from "../columns/index.ts";
import { DIMENSIONS, isPerPeriod, periodFactor } from "../fields.ts";
import { CLOCK_UNITS, headerKey, unitsOf, VAGUE_AMOUNTS, wordsOf } from "../language/index.ts";
import type { ReadOptions } from "../types.ts";
import type { Usage } from "./converters.ts";

export function stateUnits(reading: Reading, usages: Map<Source, Usage>, options: ReadOptions): void {
  const leadTimesHaveUnits = [...usages].some(
    ([{ field }, { ownCount }]) => field === "leadTimeDays" && ownCount > 0,
  );
  for (const source of reading.sources) {
    const { field, column, units, isHistory } = source;
    if (!column || isHistory) continue;
    const usage = usages.get(source) ?? { ownCount: 0, bareCount: 1, zeroCount: 0 };
    const change = options.optionName(
      "unit",
      `${column.header}=${unitExamples(field).find((unit) => !unit.startsWith(units.period ?? "-")) ?? ""}`,
    );
    const isChosen = column.chosenUnit !== undefined;

    if (units.scale !== 1) addNote(column, `Multiplied by ${units.scale}.`);
    if (field === "productionRate" && usage.zeroCount > 0)
      addNote(column, "A rate of 0 was read as bought in.");
    if (isPerPeriod(field) || DIMENSIONS[field] === "duration")
      stateTime(source, column, reading, usage, { change, leadTimesHaveUnits });
    else if (DIMENSIONS[field] === "hours") stateHours(source, column, usage, change);
    else if (DIMENSIONS[field] === "quantity") {
      column.unit = `${units.measure ?? sourceFor(reading, "demandRate")?.units.measure ?? "unit"}s`;
      column.unitBasis = isChosen ? "CHOSEN" : units.measure === null ? "ASSUMED" : "STATED";
      if (column.unitBasis === "ASSUMED")
        addNote(column, `Assumed to count ${column.unit}, as the demand does. Change that as in ${change}.`);
    } else if (units.currency !== null) {
      [column.unit, column.unitBasis] = [units.currency.toUpperCase(), isChosen ? "CHOSEN" : "STATED"];
    }
    const vague = units.unknown.filter((word) => VAGUE_AMOUNTS.has(word));
    const chosen = unitsOf(wordsOf(column.chosenUnit ?? ""), field);
    if (vague.length > 0 && chosen.scale === 1 && chosen.measure === null) {
      const example = `${column.header}=thousands${isPerPeriod(field) ? ` ${column.unit ?? ""}` : ""}`;
      addWarning(
        column,
        `In its header, ${listed(vague.map(quoted))} may be a scale or a measure, and nothing was converted for it. State any scale, as in ${options.optionName("unit", example)}.`,
      );
    } else if (units.unknown.length > 0 && !isChosen) {
      const mayBeUnit = column.unitBasis === "ASSUMED";
      (mayBeUnit ? addWarning : addNote)(
        column,
        `In its header, ${listed(units.unknown.map(quoted))} ${units.unknown.length === 1 ? "was" : "were"} not understood${mayBeUnit ? ", and may name a unit" : ""}.`,
      );
    }
  }
}

function stateHours({ units }: Source, column: Column, { ownCount, bareCount }: Usage, change: string): void {
  const clock = units.period && clockUnitOf(units.periodCount);
  const isStated = clock !== null || (ownCount > 0 && bareCount === 0);
  column.unit = clock === null && isStated ? "as each row says" : `${clock ?? "hour"}s`;
  column.unitBasis = !isStated ? "ASSUMED" : column.chosenUnit === undefined ? "STATED" : "CHOSEN";
  if (ownCount > 0) addNote(column, "Where a row gives its own unit, that was used.");
  if (!isStated) addWarning(column, `Assumed to be in hours. Change that as in ${change}.`);
  else if (clock && clock !== "hour") addNote(column, `Converted from ${clock}s to hours.`);
}

function clockUnitOf(days: number): string | undefined {
  return [...CLOCK_UNITS].find(([, length]) => Math.abs(length / days - 1) < 1e-9)?.[0];
}

function stateTime(
  { field, units, followsMean }: Source,
  column: Column,
  reading: Reading,
  { ownCount, bareCount }: Usage,
  { change, leadTimesHaveUnits }: { change: string; leadTimesHaveUnits: boolean },
): void {
  const { period, periodCount } = units;
  const isDuration = DIMENSIONS[field] === "duration";
  const hasOwnPeriod = sourceFor(reading, "daysPerPeriod") !== undefined;
  if (ownCount > 0) addNote(column, "Where a row gives its own unit, that was used.");

  if (period === null) {
    const isAllOwn = ownCount > 0 && bareCount === 0;
    // The API's own names are per period by definition, and an export says how long that is.
    const isFieldName = headerKey(column.header) === field.toLowerCase();
    const isDefined = hasOwnPeriod && !isDuration && isFieldName;
    column.unit = isAllOwn
      ? "as each row says"
      : isDuration
        ? "days"
        : hasOwnPeriod
          ? "per daysPerPeriod"
          : "per year";
    column.unitBasis = isAllOwn || isDefined ? "STATED" : "ASSUMED";
    if (column.unitBasis === "STATED") return;
    // Beside "monthly demand", a plain "holding cost" might be monthly too.
    const othersDiffer =
      !isDuration &&
      reading.sources.some(
        (other) =>
          isPerPeriod(other.field) &&
          other.units.period !== null &&
          (hasOwnPeriod || other.units.period !== "year"),
      );
    // A deviation is seldom worked out from whole years, or in days where each lead time has its own unit.
    const isUnlikely =
      (field === "demandDeviation" && !isFieldName) ||
      (field === "leadTimeDeviationDays" && leadTimesHaveUnits);
    (othersDiffer || isUnlikely || ownCount > 0 ? addWarning : addNote)(
      column,
      `${ownCount > 0 ? "The rest were assumed" : "Assumed"} to be ${isDuration ? "in days" : column.unit}. Change that as in ${change}.`,
    );
    return;
  }

  const isChosen = unitsOf(wordsOf(column.chosenUnit ?? ""), field).period !== null;
  column.unitBasis = isChosen ? "CHOSEN" : "STATED";
  if (followsMean) {
    column.unitBasis = "ASSUMED";
    const [unit, mean] = isDuration
      ? ["counted", "lead time"]
      : [`per ${periodCount === 1 ? period : `${periodCount} ${period}s`},`, "demand"];
    addWarning(column, `Assumed to be ${unit} as the ${mean} is. Change that as in ${change}.`);
  }
  if (isDuration) {
    const clock = clockUnitOf(periodCount);
    column.unit = `${clock ?? period}s`;
    const factor = `× ${Number(daysIn(period).toFixed(2))}${hasOwnPeriod ? ", or less where daysPerPeriod counts working days" : ""}`;
    if (clock)
      (isChosen ? addNote : addWarning)(column, "Converted to days of 24 hours, not to working days.");
    else if (period !== "day") addNote(column, `Converted from ${period}s to days (${factor}).`);
    return;
  }
  const clock = units.hoursPerDay && clockUnitOf((periodCount * units.hoursPerDay) / 24);
  column.unit = clock
    ? `per ${clock}, ${units.hoursPerDay} hours a day`
    : `per ${periodCount === 1 ? period : `${periodCount} ${period}s`}`;
  if (clock && !hasOwnPeriod)
    addWarning(
      column,
      "The machine is taken to work every day of the year. If it does not, give daysPerPeriod, such as 250.",
    );
  const factor = Number(periodFactor(field, timesPerYear(period) / periodCount).toPrecision(4));
  if (hasOwnPeriod) addNote(column, `Converted from ${column.unit} to the period that daysPerPeriod gives.`);
  else if (factor !== 1)
    addNote(
      column,
      `Converted from ${column.unit} to per year (× ${factor}${field === "demandDeviation" ? ", the square root of the periods in a year" : ""}).`,
    );
}
