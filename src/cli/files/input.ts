import { OperatorError } from "../../common/errors.ts";
import { quoted } from "../../common/phrases.ts";
import {
  FileError,
  headerKey,
  type ItemFile,
  readItems,
  type ReadOptions,
  withHistory,
} from "../../spreadsheets/index.ts";
import { STANDARD_INPUT, withBytes } from "./bytes.ts";
import { columnChoices, flagFor, type InputOptions, sharedOptions } from "./options.ts";
import { reportErrors, reportReading } from "./report.ts";
import { printable, showProgress } from "./terminal.ts";

const COSTS = ["setupCost", "holdingCost"] as const;

/** The file's items, or without a file the one item that --set gives. */
export async function readInput(path: string | undefined, options: InputOptions): Promise<ItemFile> {
  const own: ReadOptions = {
    ...sharedOptions(options),
    sheet: options.sheet,
    columns: columnChoices(options),
    values: options.set?.map(([field, value]) => ({ field, value })),
    required: ["demandRate", ...COSTS],
  };
  if (path !== undefined && options.history !== undefined)
    return readBeside(path, options.history, own, options);
  if (options.history !== undefined)
    return read(options.history, { ...own, sheet: options.historySheet ?? options.sheet });
  if (path !== undefined) return read(path, own);
  if (!options.set)
    throw new OperatorError("Give a file of items, or one item with --set. Add --help for examples.");
  // The engine names whatever is missing.
  return read(Buffer.from("name\nitem\n"), { ...own, required: [] });
}

async function readBeside(
  path: string,
  historyPath: string,
  own: ReadOptions,
  options: InputOptions,
): Promise<ItemFile> {
  if (path === STANDARD_INPUT && historyPath === STANDARD_INPUT)
    throw new OperatorError("Only one file can be standard input. Name the other.");
  const unused = new Set(own.columns);
  // A --column or --unit holds for whichever file has its header.
  const choicesFor: ReadOptions["choicesFor"] = (headers) => {
    const keys = new Set(headers.map(headerKey));
    const columns = own.columns?.filter(({ header }) => keys.has(headerKey(header)));
    columns?.forEach((choice) => unused.delete(choice));
    return Promise.resolve({ columns });
  };
  const file = await read(path, { ...own, choicesFor, required: ["name", ...COSTS] });
  const history = await read(
    historyPath,
    {
      ...sharedOptions(options),
      sheet: options.historySheet,
      columns: own.columns,
      choicesFor,
      required: ["name", "demandRate"],
      namesWithLocation: file.namesHaveLocation,
      optionName: (option, example) => (option === "sheet" ? "--history-sheet" : flagFor(option, example)),
    },
    "In the history: ",
  );
  for (const { header, field } of unused) {
    throw new OperatorError(
      `${flagFor(field ? "columns" : "unit")} names the header ${quoted(header)}, which neither file has.`,
    );
  }
  reportReading(history, "The history");
  reportErrors(history.errors, { ...options, place: history.place, prefix: "History, " });
  return withHistory(file, history);
}

async function read(source: string | Buffer, options: ReadOptions, prefix = ""): Promise<ItemFile> {
  try {
    return await (typeof source === "string"
      ? withBytes(source, (bytes) => readItems(bytes, options))
      : readItems(source, options));
  } catch (error) {
    throw error instanceof FileError ? new OperatorError(prefix + printable(error.message)) : error;
  } finally {
    showProgress(null);
  }
}
