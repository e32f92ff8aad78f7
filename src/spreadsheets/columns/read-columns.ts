import { fieldNamed } from "../fields.ts";
import { ITEM_COLUMNS } from "../formats/index.ts";
import {
  headerKey,
  isPercentage,
  isShortageCost,
  meaningAs,
  meaningsOf,
  wordsOf,
} from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import { isFilled, type Row, textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { checkChosenParts, checkChosenUnits, checkCounted, checkRequired, checkSameUnits } from "./checks.ts";
import { chosenColumns } from "./choices.ts";
import { findHistory } from "./history-columns.ts";
import { explainIgnored } from "./ignored.ts";
import { isOfFacts, roleOf } from "./role.ts";
import { sourcesOf } from "./sources.ts";
import type { Column, Reading } from "./types.ts";
import { attachUnitColumns, claimUnitColumns, findMeasure } from "./unit-columns.ts";

const NOT_INPUTS = new Set(ITEM_COLUMNS.filter((name) => !fieldNamed(name)).map(headerKey));

/** These may hold the lot that is run today, or one that somebody has worked out. */
const SOME_LOT = /^((standard|fixed) )?(lot size|batch size|(re)?order quantity)$/;

/** Each column with what its header and the options say it could be. `readColumns` decides among those. */
export function columnsOf({ header, sample }: HeadedTable, options: ReadOptions): Column[] {
  const chosen = chosenColumns(header, options);
  return header.texts.flatMap((text, index) => {
    if (text === "") return [];
    const { mappedTo, chosenUnit, counted } = chosen.get(index) ?? {};
    const column: Column = {
      header: text,
      field: null,
      unit: null,
      unitBasis: null,
      note: null,
      doubtful: false,
      values: null,
      index,
      meanings: [],
      mappedTo,
      chosenUnit,
      counted,
      needsPercentSign: false,
    };
    const field = mappedTo && fieldNamed(mappedTo);
    if (!mappedTo && text !== "lotSize" && SOME_LOT.test(wordsOf(text).join(" ")))
      column.note = `If this is the lot that you run today, map it to currentLotSize with ${options.optionName("columns")} to see the saving.`;
    if (mappedTo ? !field : NOT_INPUTS.has(headerKey(text))) return column;
    if (!field && isShortageCost(text))
      return {
        ...column,
        note: `It could be backorderCost or lostSaleCost. Say which with ${options.optionName("columns")}.`,
      };

    if (!field && isRowNumber(text, index, header.texts, sample)) return column;
    const meanings = field
      ? [meaningAs(field, text)]
      : meaningsOf(text).filter((meaning) => meaning.field !== "name" || !isCaption(text, header.texts));
    const [meaning] = meanings;
    if (meaning?.field !== "holdingCost") return { ...column, meanings };
    const cells = sample.map((row) => row.cells[index] ?? "").filter(isFilled);
    const needsPercentSign = cells.length > 0 && cells.every(isPercentage);
    const isRate =
      needsPercentSign || wordsOf(chosenUnit ?? "").some((word) => word === "percent" || word === "fraction");
    if (!isRate) return { ...column, meanings };
    return {
      ...column,
      mappedTo: mappedTo && "holdingRate",
      meanings: [{ ...meaning, field: "holdingRate" }],
      needsPercentSign,
    };
  });
}

/** Decides what each column holds, from its header, the options and the first rows. */
export async function readColumns(
  columns: Column[],
  table: HeadedTable,
  options: ReadOptions,
): Promise<Reading> {
  const unitColumns = claimUnitColumns(columns, table.sample);
  const history =
    options.role === "ITEMS" && isOfFacts(roleOf(columns, table))
      ? null
      : await findHistory(columns, table, options);
  const sources = sourcesOf(columns, history, table.sample, options);
  attachUnitColumns(unitColumns, sources);
  const location =
    columns.find((column) => column.field === null && column.mappedTo === undefined && isLocation(column)) ??
    null;

  const reading = { columns, sources, history, location, measure: findMeasure(columns, table.sample) };
  for (const column of columns) if (column.field === null) explainIgnored(column, reading, options);
  checkRequired(reading, table.header, options);
  checkChosenUnits(reading, options);
  checkChosenParts(reading, options);
  checkCounted(reading, options);
  checkSameUnits(reading, options);
  return reading;
}

export function isLocation({ header }: Column): boolean {
  return /^location( (id|code|name|no|number))?$/.test(wordsOf(header).join(" "));
}

/** ERPNext's reports have the item's code under "Item", and its description under "Item Name". */
function isCaption(header: string, headers: string[]): boolean {
  return (
    header === "Item Name" &&
    headers.includes("Item") &&
    headers.some((other) => /^(Stock UOM|Voucher Type|Balance Qty)$/.test(other))
  );
}

/** "No." may head an item's number and "SL" a service level, but either may also just count the rows. */
function isRowNumber(header: string, index: number, headers: string[], sample: readonly Row[]): boolean {
  // SAP's "Item" counts a document's lines.
  if (header === "Item" && headers.includes("Material"))
    return sample.every(({ cells }) => /^\d{0,6}$/.test(textOf(cells[index])));
  if (!/^(no|sl)\.?$|^#$/i.test(header)) return false;
  return (
    header === "#" || sample.slice(0, 3).every(({ cells }, at) => textOf(cells[index]) === String(at + 1))
  );
}
