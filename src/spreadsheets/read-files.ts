// The one way in, for the command and the API: files go in, and items and findings come out.
import { quoted } from "../common/phrases.ts";
import { chooseSheets } from "./choose-sheets.ts";
import { type Column, columnsOf, isOfFacts, roleNamedBy, roleOf } from "./columns/index.ts";
import { FileError } from "./file-error.ts";
import { type Bytes, bytesInMemory, openTables } from "./formats/index.ts";
import { joinTables, type Joined } from "./join/index.ts";
import { headerKey } from "./language/index.ts";
import { type HeadedTable, scoreOf } from "./layout/index.ts";
import { previewOf, readTable } from "./read-table.ts";
import type { Choices, ColumnChoice, FileRole, ItemFile, Preview, ReadOptions } from "./types.ts";

export interface FileSource {
  /** For messages. It can also settle the role of a file whose headers leave that open. */
  name: string | null;
  bytes: Bytes | Uint8Array;
  options: ReadOptions;
  /** The user says that it gives the demand, so it is sales unless it is plainly stock or orders. */
  givesDemand?: boolean;
}

/** One CSV file, or one sheet. */
export interface TableReading {
  /** Its place among the sources. */
  file: number;
  sheet: string | null;
  /** How messages name it. */
  label: string;
  /** These three are known once its header has been found. */
  role: FileRole | null;
  headers: string[];
  preview: Preview | null;
  /** Those of the options that hold for it. */
  choices: Choices;
  /** One of these two is set. */
  content: ItemFile | null;
  fault: FileError | null;
}

export interface Findings {
  tables: TableReading[];
  /** Null if a table has a fault. */
  joined: Joined | null;
}

export interface Library {
  /** The periods of the sales that it keeps. */
  usualPeriod: () => Promise<ReadOptions["usualPeriod"]>;
}

/** A table that has been found, and is still to be read. */
interface Pending {
  reading: TableReading & { role: FileRole };
  table: HeadedTable;
  options: ReadOptions;
  notes: string[];
}

/**
 * Each stage gives the next a value: bytes, tables, their roles, what their columns hold, items, and the items of all
 * the tables joined by name. With a `library`, a saved scenario may supply what the files lack.
 */
export async function readFiles(sources: FileSource[], library?: Library): Promise<Findings> {
  const [tables, pending]: [TableReading[], Pending[]] = [[], []];
  for (const [file, source] of sources.entries()) {
    const label = source.name === null ? `File ${file + 1}` : quoted(source.name);
    const unread: TableReading = {
      file,
      sheet: null,
      label,
      role: null,
      headers: [],
      preview: null,
      choices: {},
      content: null,
      fault: null,
    };
    const found: Pending[] = [];
    await noting(unread, async () => found.push(...(await tablesIn(source, unread))));
    tables.push(...(unread.fault ? [unread] : found.map(({ reading }) => reading)));
    pending.push(...found);
  }
  shareOptions(pending);

  // The items come first, since they say whether a history's names must carry their locations.
  const isList = ({ reading }: Pending): boolean => reading.role === "ITEMS";
  for (const one of [...pending.filter(isList), ...pending.filter((other) => !isList(other))]) {
    one.options.namesWithLocation = tables.some(
      ({ role, content }) => role === "ITEMS" && content?.namesHaveLocation,
    );
    await read(one, pending);
  }
  // A file of one period cannot tell how long that is, but the other sales can.
  for (const one of pending.filter(({ reading }) => reading.role === "SALES" && reading.fault)) {
    const other = tables.find(({ role, content }) => role === "SALES" && content?.history);
    one.options.usualPeriod = other?.content?.history ?? (await library?.usualPeriod());
    if (one.options.usualPeriod) await read(one, pending);
  }

  let joined: Joined | null = null;
  if (tables.every(({ fault }) => !fault)) {
    const contents = tables.map(({ label, role, content }) => ({
      label,
      role: role as FileRole,
      ...(content as ItemFile),
    }));
    await noting(
      tables.at(-1) as TableReading,
      () => (joined = joinTables(contents, library !== undefined, (sources[0] as FileSource).options)),
    );
  }
  return { tables, joined };
}

async function noting(reading: TableReading, work: () => unknown): Promise<void> {
  try {
    reading.fault = null;
    await work();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    reading.fault = error;
  }
}

async function tablesIn(
  { name, bytes, options, givesDemand }: FileSource,
  unread: TableReading,
): Promise<Pending[]> {
  const notes: string[] = [];
  const all = await openTables(bytes instanceof Uint8Array ? bytesInMemory(bytes) : bytes, options, (rows) =>
    scoreOf(rows, options),
  );
  const sheets = await chooseSheets(all, options, notes, givesDemand);
  const found: Pending[] = [];
  for (const table of sheets) {
    const headers = table.header.texts.filter((text) => text !== "");
    const own = {
      ...options,
      ...(await options.choicesFor?.(headers, roleNamedBy(table.table.name ?? name ?? ""))),
    };
    const detected = roleOf(columnsAsFarAsKnown(table, own), table, name ?? "");
    const role = own.role ?? (givesDemand && detected === "ITEMS" ? "SALES" : detected);
    const sheet = table.table.name;
    const label = sheets.length > 1 ? `${unread.label}, sheet ${quoted(sheet ?? "")}` : unread.label;
    const reading = { ...unread, sheet, label, role, headers };
    found.push({
      reading,
      table,
      options: { ...own, role: own.role ?? (givesDemand ? role : null) },
      notes: found.length === 0 ? notes : [],
    });
  }
  return found;
}

/** A bad choice is refused later, when the table's first rows can be shown with the refusal. */
function columnsAsFarAsKnown(table: HeadedTable, options: ReadOptions): Column[] {
  try {
    return columnsOf(table, { ...options, columns: fitting(options.columns, table) });
  } catch (error) {
    if (error instanceof FileError) return columnsOf(table, { optionName: options.optionName });
    throw error;
  }
}

function fitting(choices: ReadOptions["columns"], { header }: HeadedTable): ColumnChoice[] {
  const keys = new Set([...header.texts, ...header.bareTexts].map(headerKey));
  return choices?.filter((choice) => keys.has(headerKey(choice.header))) ?? [];
}

/** Where tables share their options, a choice for a column holds for whichever has it, and the values for the items. */
function shareOptions(pending: Pending[]): void {
  const roles = pending.map(({ reading }) => reading.role);
  // An ERP's list of items has their stock too, and may be all that gives their prices.
  const priced = pending.find(
    ({ reading, table, options }) =>
      reading.role === "STOCK" && !options.role && table.header.fields.has("unitCost"),
  );
  if (priced && roles.includes("SALES") && !roles.includes("ITEMS"))
    priced.reading.role = priced.options.role = "ITEMS";

  const placed = new Set(pending.flatMap(({ options, table }) => fitting(options.columns, table)));
  const given = pending.map(({ options }) => options.values);
  const planning = pending.filter(({ reading }) => !isOfFacts(reading.role));
  for (const [at, { options, table }] of pending.entries()) {
    // What fits no table stays with the first, which refuses it.
    const strays = options.columns?.filter((choice) => !placed.has(choice)) ?? [];
    for (const stray of strays) placed.add(stray);
    options.columns = [...fitting(options.columns, table), ...strays];
    const sharers = planning.filter((other) => given[pending.indexOf(other)] === given[at]);
    if ((sharers.find(({ reading }) => reading.role === "ITEMS") ?? sharers[0]) !== pending[at])
      options.values = null;
  }
}

async function read({ reading, table, options, notes }: Pending, all: Pending[]): Promise<void> {
  const others = all.flatMap((other) =>
    other.reading === reading || isOfFacts(other.reading.role) ? [] : other.reading.role,
  );
  const isOnlyList = reading.role === "ITEMS" && !others.includes("ITEMS");
  const required =
    others.length === 0
      ? options.required
      : ([
          "name",
          ...(isOnlyList
            ? (options.required ?? []).filter((field) => field !== "demandRate" && field !== "name")
            : []),
        ] as const);

  let columns = columnsOf(table, { optionName: options.optionName });
  await noting(reading, async () => {
    columns = columnsOf(table, options);
    const content = await readTable(table, reading.role, columns, { ...options, required }, [...notes]);
    // A date in a list of items does not make it a history.
    if (!options.role && !isOfFacts(reading.role) && !content.hasDemandFromHistory) reading.role = "ITEMS";
    reading.content = content;
  });
  // What it lacks may be on a sheet that was passed over.
  if (reading.fault) reading.fault.message = [reading.fault.message, ...notes].join(" ");
  reading.choices = options;
  reading.preview = previewOf(table, columns);
}
