import { createWriteStream, existsSync, renameSync, rmSync, statSync } from "node:fs";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { codeOf, messageOf, OperatorError } from "../../common/errors.ts";
import type { InputOptions, MarkName } from "./options.ts";

export interface OutputOptions {
  output?: string;
  outputDecimal?: MarkName;
}

type Format = "table" | "csv" | "json" | "xlsx";

export interface ResultOptions extends InputOptions, OutputOptions {
  format?: Format;
}

const FORMATS_BY_ENDING: Record<string, Format> = {
  ".csv": "csv",
  ".json": "json",
  ".xlsx": "xlsx",
  ".txt": "table",
};

export type Chunks = Iterable<string> | AsyncIterable<string | Uint8Array>;

export function formatOf({ format, output }: ResultOptions): Format {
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

/** A JSON array with an entry on each line, each made only as it is written. */
export function* jsonLines<Row>(rows: Row[], entryOf: (row: Row) => object): Generator<string> {
  yield "[";
  for (const [index, row] of rows.entries()) yield `${index > 0 ? "," : ""}\n${JSON.stringify(entryOf(row))}`;
  yield "\n]\n";
}

export function protectInput(paths: string[], { history, output }: ResultOptions): void {
  if ([...paths, history].some((path) => isSameFile(path, output)))
    throw new OperatorError("--output names the file that is being read. Choose another name.");
}

function isSameFile(input: string | undefined, output: string | undefined): boolean {
  if (input === undefined || output === undefined || !existsSync(input) || !existsSync(output)) return false;
  const [from, to] = [statSync(input), statSync(output)];
  return from.dev === to.dev && from.ino === to.ino;
}

export async function writeOutput(chunks: Chunks, path: string | undefined): Promise<void> {
  try {
    if (path === undefined) await pipeline(chunks, process.stdout, { end: false });
    else await writeFile(chunks, path);
  } catch (error) {
    // The reader, such as `head`, has seen enough.
    if (codeOf(error) === "EPIPE") return;
    throw codeOf(error)
      ? new OperatorError(`Cannot write ${path ?? "the output"} (${messageOf(error)}).`)
      : error;
  }
}

/** The name appears only on a whole file. A device or pipe is written in place, since a rename would replace it. */
async function writeFile(chunks: Chunks, path: string): Promise<void> {
  if (existsSync(path) && !statSync(path).isFile()) return pipeline(chunks, createWriteStream(path));
  const partial = `${path}.${process.pid}.partial`;
  try {
    await pipeline(chunks, createWriteStream(partial));
    renameSync(partial, path);
  } finally {
    if (existsSync(partial)) rmSync(partial);
  }
}
