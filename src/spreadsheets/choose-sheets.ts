// Which of a workbook's sheets to read. It may hold a role on each.
import { columnsOf, isOfFacts, roleOf } from "./columns/index.ts";
import { FileError } from "./file-error.ts";
import { type HeadedTable, headedTables, namesOf } from "./layout/index.ts";
import type { Table } from "./table.ts";
import type { FileRole, ReadOptions } from "./types.ts";

interface Sheet extends HeadedTable {
  role: FileRole;
}

const givesDemand = ({ header: { fields } }: Sheet): boolean =>
  fields.has("demandRate") || fields.has("demandHistory");
const givesCosts = ({ header: { fields } }: Sheet): boolean =>
  ["setupCost", "holdingCost", "holdingRate", "unitCost"].some((field) => fields.has(field));
const isHistory = ({ role, header: { fields } }: Sheet): boolean =>
  role !== "ITEMS" &&
  (fields.has("demandHistory") ||
    (fields.has("date") && (fields.has("quantity") || fields.has("demandRate"))));

/** The one that gives the items or the demand comes first. `isForDemand` keeps only those that give the demand. */
export async function chooseSheets(
  tables: Table[],
  options: ReadOptions,
  notes: string[],
  isForDemand = false,
): Promise<HeadedTable[]> {
  const headed = await headedTables(tables, options);
  const option = options.optionName("sheet");
  const sheets = headed.map((table) => ({
    ...table,
    role: roleOf(columnsOf(table, { optionName: options.optionName }), table),
  }));
  // A sheet of suppliers has names and lead times too, and an empty template has every header.
  const filled = narrowed(sheets, [
    ({ header }) => header.fields.size > 1,
    ({ sample }) => sample.length > 0,
  ]);

  function theOne(candidates: Sheet[], what: string): Sheet[] {
    if (candidates.length < 2) return candidates;
    throw new FileError(
      "sheet",
      `The sheets ${namesOf(candidates.map(({ table }) => table))} could each hold the ${what}. Choose one with ${option}.`,
    );
  }

  const planning = narrowed(filled, [({ role }) => !isOfFacts(role)]);
  const lists = planning.filter((sheet) => sheet.role === "ITEMS" && givesCosts(sheet));
  const histories = narrowed(planning.filter(isHistory), [({ role }) => role === "SALES"]);
  const needsHistory =
    !options.role &&
    lists.length > 0 &&
    histories.length > 0 &&
    !planning.some((sheet) => !isHistory(sheet) && givesDemand(sheet));
  const chosen = needsHistory
    ? [
        ...theOne(narrowed(lists, [({ header }) => header.fields.has("setupCost")]), "items"),
        ...(areYears(histories) ? histories : theOne(histories, "sales")),
      ]
    : theOne(
        narrowed(options.role ? filled : planning, [
          ({ role }) => role === options.role,
          givesDemand,
          ({ header: { fields } }) => !fields.has("demandHistory") && !fields.has("date"),
        ]).slice(0, planning.every(({ role }) => isOfFacts(role)) ? 1 : undefined),
        "items",
      );
  if (!options.role)
    chosen.push(
      ...sheets.filter(
        (sheet) =>
          isOfFacts(sheet.role) &&
          sheet.sample.length > 0 &&
          sheet.header.fields.has("name") &&
          !chosen.includes(sheet),
      ),
    );

  const wanted = isForDemand
    ? narrowed(chosen, [({ role }) => !isOfFacts(role), ({ role }) => role !== "ITEMS"])
    : chosen;
  const read = wanted.map(({ table }) => table);
  const others = tables.filter((table) => !read.some(({ name }) => name === table.name));
  if (options.sheet == null && others.length > 0)
    notes.push(
      `Read the ${read.length > 1 ? "sheets" : "sheet"} ${namesOf(read)}, and not ${namesOf(others)}. Choose another with ${option}.`,
    );
  return wanted;
}

/** Such as "Sales 2025" and "Sales 2026". */
function areYears(sheets: Sheet[]): boolean {
  return new Set(sheets.map(({ table }) => table.name?.replace(/20\d\d/, ""))).size === 1;
}

/** Applies each test in turn, unless nothing would pass it. */
function narrowed<T>(entries: T[], tests: ((entry: T) => boolean)[]): T[] {
  return tests.reduce((kept, test) => (kept.some(test) ? kept.filter(test) : kept), entries);
}
