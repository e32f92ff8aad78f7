import { OperatorError } from "../../common/errors.ts";
import { hedge, type Hedge, InputError, type ParametersInput, type RangesInput } from "../../engine/index.ts";
import { type Item, writeTable } from "../../spreadsheets/index.ts";
import { readInput } from "./input.ts";
import { alignedLines, figure, POLICY_NAMES } from "./layout.ts";
import { markOf } from "./options.ts";
import { type Chunks, formatOf, jsonLines, protectInput, type ResultOptions, writeOutput } from "./output.ts";
import { calculateAll } from "./rows.ts";
import { printable } from "./terminal.ts";

export type HedgeOptions = ResultOptions & RangesInput;

type Row = { name: string } & Omit<Hedge, "points">;

const COLUMNS = [
  "name",
  "policy",
  "lotSize",
  "waitDays",
  "worstRegret",
  "middleRegret",
  "meetAllRegret",
  "explanation",
] as const;

/** Any item would do: with it, only the ranges can be at fault. */
const SOUND_ITEM = {
  demandRate: 1,
  setupCost: 1,
  holdingCost: 1,
  backorderCost: 1,
  lostSaleCost: 1,
  beta: 0,
};

export async function hedgeFile(paths: string[], options: HedgeOptions): Promise<void> {
  const format = formatOf(options);
  const { beta, lostSaleCost, backorderCost } = options;
  const ranges = { beta, lostSaleCost, backorderCost };
  checkRanges(ranges);
  protectInput(paths, options);

  const rows = calculateAll(await readInput(paths, options), options, ({ name, parameters }: Item): Row => {
    const row: Row & Partial<Hedge> = { name, ...hedge(parameters as ParametersInput, ranges) };
    delete row.points;
    return row;
  });
  function chunks(): Chunks {
    if (format === "table") return tableLines(rows);
    if (format === "json") return jsonLines(rows, ({ name, ...result }) => ({ name, hedge: result }));
    const cells = rows.map((row) => COLUMNS.map((column) => row[column]));
    return writeTable([...COLUMNS], cells, { format, decimal: markOf(options.outputDecimal) });
  }
  await writeOutput(chunks(), options.output);
}

function checkRanges(ranges: RangesInput): void {
  if (Object.values(ranges).every((range) => !range))
    throw new OperatorError(
      "Give a range, as in --beta 0.2,0.8. --lost-sale-cost and --backorder-cost take one too.",
    );
  try {
    hedge(SOUND_ITEM, ranges);
  } catch (error) {
    throw error instanceof InputError ? new OperatorError(error.message) : error;
  }
}

function* tableLines(rows: Row[]): Generator<string> {
  if (rows.length === 0) return;
  const cells = rows.map(({ name, policy, lotSize, waitDays, worstRegret, middleRegret, meetAllRegret }) => [
    printable(name),
    POLICY_NAMES[policy],
    ...[lotSize, waitDays, worstRegret, middleRegret, meetAllRegret].map(figure),
  ]);
  yield* alignedLines(
    [
      ["Name", "Policy", "Lot", "Wait, days", "Worst regret", "If planned for the middle", "If never short"],
      ...cells,
    ],
    2,
  );
  const [only] = rows;
  yield only && rows.length === 1
    ? `\n${only.explanation}\n`
    : "\nThe wait is from running out to the start of the run. A regret is what a plan costs in a period, above the best plan for the true values.\n";
}
