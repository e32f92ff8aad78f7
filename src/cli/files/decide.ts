import { OperatorError } from "../../common/errors.ts";
import { decisionOf } from "../../engine/analysis/index.ts";
import { safeOptimum } from "../../engine/uncertainty/index.ts";
import { checkParameters, type ParametersInput } from "../../engine/input/index.ts";
import { erpHeaders, type ErpName, erpRow } from "../../orders/erp.ts";
import { writeItems, writeTable, type Item, type ItemRow } from "../../spreadsheets/index.ts";
import { readInput } from "./input.ts";
import { markOf } from "./options.ts";
import { formatOf, jsonLines, protectInput, type ResultOptions, writeOutput, type Chunks } from "./output.ts";
import { calculateAll } from "./rows.ts";
import { tableLines } from "./table.ts";

export interface DecideOptions extends ResultOptions {
  erp?: ErpName;
  warehouse?: string;
}

export async function decideFile(paths: string[], options: DecideOptions): Promise<void> {
  const format = formatOf(options.erp && !options.output ? { format: "csv", ...options } : options);
  protectInput(paths, options);
  const file = await readInput(paths, options, {
    usesDeviation: true,
    keepsStopped: options.erp !== undefined,
  });
  const rows = calculateAll(file, options, decideItem);

  function chunks(): Chunks {
    const { erp, warehouse } = options;
    if (erp) {
      if (format === "table")
        throw new OperatorError("--erp writes a file to import. Choose csv, xlsx or json.");
      const cells = rows.map((row) => erpRow(erp, row, warehouse));
      const warned = cells.filter((row) => row.at(-1) !== null).length;
      if (warned > 0)
        console.error(
          `Warning: read the last column before you import this. It has a warning for ${warned} of the items.`,
        );
      return writeTable(erpHeaders(erp), cells, { format, decimal: markOf(options.outputDecimal) });
    }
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
