import { extname } from "node:path";
import { OperatorError } from "../../common/errors.ts";
import { decisionOf } from "../../engine/analysis/index.ts";
import { optimum } from "../../engine/cycle/index.ts";
import { checkParameters, type ParametersInput } from "../../engine/input/index.ts";
import { writeItems, type Item, type ItemRow } from "../../spreadsheets/index.ts";
import { readInput } from "./input.ts";
import { type InputOptions, markOf } from "./options.ts";
import { protectInput, writeOutput, type Chunks, type OutputOptions } from "./output.ts";
import { calculateOne, calculateRows } from "./rows.ts";
import { tableLines } from "./table.ts";

type Format = "table" | "csv" | "json" | "xlsx";

export interface DecideOptions extends InputOptions, OutputOptions {
  format?: Format;
}

const FORMATS_BY_ENDING: Record<string, Format> = {
  ".csv": "csv",
  ".json": "json",
  ".xlsx": "xlsx",
  ".txt": "table",
};

export async function decideFile(path: string | undefined, options: DecideOptions): Promise<void> {
  const format = formatOf(options);
  for (const input of [path, options.history]) protectInput(input, options.output);
  const file = await readInput(path, options);
  const rows =
    (path ?? options.history) === undefined
      ? calculateOne(file, decideItem)
      : calculateRows(file, options, decideItem);

  function chunks(): Chunks {
    if (format === "table") return tableLines(rows);
    return format === "json"
      ? jsonLines(rows)
      : writeItems(rows, { format, decimal: markOf(options.outputDecimal) });
  }
  await writeOutput(chunks(), options.output);
}

function decideItem(item: Item): ItemRow {
  const parameters = checkParameters(item.parameters as ParametersInput);
  return { ...item, parameters, decision: optimum(parameters) };
}

function formatOf({ format, output }: DecideOptions): Format {
  if (output === undefined) {
    if (format === "xlsx") throw new OperatorError("XLSX needs a file. Add --output plan.xlsx.");
    return format ?? "table";
  }
  const implied = FORMATS_BY_ENDING[extname(output).toLowerCase()];
  const chosen = format ?? implied;
  if (chosen === undefined)
    throw new OperatorError("End --output with .csv, .json, .xlsx or .txt, or add --format.");
  if (implied === "xlsx" && chosen !== "xlsx")
    throw new OperatorError(`--format ${chosen} does not fit an .xlsx file. Leave one out.`);
  return chosen;
}

function* jsonLines(rows: ItemRow[]): Generator<string> {
  yield "[";
  for (const [index, { name, parameters, decision }] of rows.entries()) {
    yield `${index > 0 ? "," : ""}\n${JSON.stringify({ name, parameters, decision: decisionOf(parameters, decision) })}`;
  }
  yield "\n]\n";
}
