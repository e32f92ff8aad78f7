import { decisionOf } from "../../engine/analysis/index.ts";
import { safeOptimum } from "../../engine/uncertainty/index.ts";
import { checkParameters, type ParametersInput } from "../../engine/input/index.ts";
import { writeItems, type Item, type ItemRow } from "../../spreadsheets/index.ts";
import { readInput } from "./input.ts";
import { markOf } from "./options.ts";
import { formatOf, jsonLines, protectInput, type ResultOptions, writeOutput, type Chunks } from "./output.ts";
import { calculateAll } from "./rows.ts";
import { tableLines } from "./table.ts";

export async function decideFile(paths: string[], options: ResultOptions): Promise<void> {
  const format = formatOf(options);
  protectInput(paths, options);
  const file = await readInput(paths, options, { usesDeviation: true });
  const rows = calculateAll(file, options, decideItem);

  function chunks(): Chunks {
    if (format === "table") return tableLines(rows);
    return format === "json"
      ? jsonLines(rows, ({ name, parameters, decision }) => ({
          name,
          parameters,
          decision: decisionOf(parameters, decision),
        }))
      : writeItems(rows, { format, decimal: markOf(options.outputDecimal) });
  }
  await writeOutput(chunks(), options.output);
}

function decideItem(item: Item): ItemRow {
  const parameters = checkParameters(item.parameters as ParametersInput);
  return { ...item, parameters, decision: safeOptimum(parameters) };
}
