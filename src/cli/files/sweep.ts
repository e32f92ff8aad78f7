import { OperatorError } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { InputError, sweep, type ParametersInput, type Sweep } from "../../engine/index.ts";
import { csvChunks, type Item, type OutputRow } from "../../spreadsheets/index.ts";
import { readInput } from "./input.ts";
import { type InputOptions, markOf } from "./options.ts";
import { protectInput, writeOutput, type OutputOptions } from "./output.ts";
import { calculateAll } from "./rows.ts";

export interface SweepOptions extends InputOptions, OutputOptions {
  betaFrom?: number;
  betaTo?: number;
  betaCount?: number;
  betas?: number[];
  rhos?: number[];
}

const COLUMNS = ["rho", "beta", "policy", "totalCost", "cycleTime", "fillRate", "lotSize"] as const;

export async function sweepFile(paths: string[], options: SweepOptions): Promise<void> {
  protectInput(paths, options);
  if (options.output?.toLowerCase().endsWith(".xlsx"))
    throw new OperatorError("A sweep is written as CSV. End --output with .csv.");
  const { betaFrom, betaTo, betaCount, betas, rhos } = options;
  const sweepOf = ({ parameters }: Item): Sweep =>
    sweep(parameters as ParametersInput, { betaFrom, betaTo, betaCount, betas, rhos });

  let items: Item[];
  let skipped = 0;
  try {
    // This only checks each item. The points are made as they are written, so a long file needs little memory.
    const check = (item: Item): Item => {
      for (const series of sweepOf(item).series) skipped += series.skippedCount;
      return item;
    };
    items =
      (paths[0] ?? options.history) === undefined
        ? [check(itemFromFlags(options))]
        : calculateAll(await readInput(paths, options), options, check);
  } catch (error) {
    throw error instanceof InputError ? new OperatorError(error.message) : error;
  }
  if (skipped > 0) console.error(`Note: points left out because β is above 1/ρ: ${grouped(skipped)}.`);

  function* rows(): Generator<OutputRow> {
    for (const item of items) {
      for (const point of sweepOf(item).points) yield [item.name, ...COLUMNS.map((column) => point[column])];
    }
  }
  await writeOutput(
    csvChunks(["name", ...COLUMNS], rows(), markOf(options.outputDecimal) ?? "POINT"),
    options.output,
  );
}

function itemFromFlags({ set }: SweepOptions): Item {
  if (!set)
    throw new OperatorError("Give a file of items, or one item with --set. See backlot sweep --help.");
  // What is not a number goes on as text, for the engine to accept or name.
  const values = set.map(([field, text]) => [
    field,
    text === "" || Number.isNaN(Number(text)) ? text : Number(text),
  ]);
  return { line: 1, name: "item", parameters: Object.fromEntries(values) as Item["parameters"] };
}
