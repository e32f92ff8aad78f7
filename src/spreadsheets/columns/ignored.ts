import { listed, quoted } from "../../common/phrases.ts";
import { isNumeric } from "../fields.ts";
import { FileError } from "../file-error.ts";
import { isExact, periodLabelOf, quantityRankOf, wordsOf } from "../language/index.ts";
import type { ReadOptions } from "../types.ts";
import { unitExamples, withChosenUnit } from "./choices.ts";
import { addWarning, addNote, type Column, type Reading, sourceFor } from "./types.ts";

/** Says why a column that looks like a field was not read, or refuses where the field would be missed. */
export function explainIgnored(column: Column, reading: Reading, options: ReadOptions): void {
  const [meaning] = column.meanings;
  const option = options.optionName("columns");
  if (!meaning) {
    const isOfPeriod = ({ header }: Column): boolean =>
      /\p{L}/u.test(header) && periodLabelOf(header) !== null;
    const [first, , third] = sourceFor(reading, "demandRate") ? [] : reading.columns.filter(isOfPeriod);
    if (third && column === first && !column.mappedTo)
      addNote(
        column,
        `If this and the columns like it are the demand in each period, map just this one to demandHistory with ${option}.`,
      );
    if (
      column.mappedTo ||
      column.note ||
      sourceFor(reading, "demandRate") ||
      quantityRankOf(wordsOf(column.header)) === null
    )
      return;
    addNote(
      column,
      `If it counts the units that were demanded, and not money or stock, map it to demandRate with ${option}, and give its period with ${options.optionName("unit")}.`,
    );
    return;
  }
  const { field, rank } = meaning;
  const rival =
    sourceFor(reading, field) ?? (field === "holdingCost" ? sourceFor(reading, "holdingRate") : undefined);
  const { obstacle, unknown } = isNumeric(field)
    ? withChosenUnit(meaning.units, column, field, options)
    : meaning.units;
  const ownPeriod = obstacle === null && meaning.units.periodCount === 1 ? meaning.units.period : null;
  const unitOption = options.optionName("unit", `${column.header}=${ownPeriod ?? unitExamples(field)[0]}`);

  if ((field === "unitCost" && rank >= 0 && !sourceFor(reading, "holdingRate")) || field === "priceUnit") {
    if (rank < 0) addNote(column, "It is used only with a unitCost.");
  } else if (obstacle !== null && isExact(meaning) && (!rival || rank < 0)) {
    if (obstacle.perClock)
      throw new FileError(
        "columns",
        `The column ${quoted(column.header)} ${obstacle.text}. Map it to productionRate with ${option}, and give them as its unit, as in ${options.optionName("unit", `${column.header}=8 hours a day`)}.${options.hoursOption ? ` Or add ${options.hoursOption}.` : ""}`,
      );
    const stating =
      obstacle.about === "time" ? ` If the header misleads, state its unit, as in ${unitOption}.` : "";
    throw new FileError(
      "columns",
      `The column ${quoted(column.header)} ${obstacle.text}, so it cannot be read as ${field}. ` +
        `Convert it and rename it, or map it to ignore with ${option}.${stating}`,
    );
  } else if (!rival) {
    addWarning(
      column,
      `Not read, as ${listed(unknown.map(quoted))} ${unknown.length === 1 ? "was" : "were"} not understood. ` +
        `Only if this is ${field}, map it with ${option}, and state its unit, as in ${unitOption}.`,
    );
  } else if (isExact(meaning) && isNumeric(field)) {
    const origin = rival.isHistory
      ? "the history"
      : rival.column
        ? quoted(rival.column.header)
        : options.optionName("values");
    addNote(column, `Not read, as ${rival.field} comes from ${origin}.`);
  }
}
