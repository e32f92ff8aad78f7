import { OperatorError } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { checkParameters, dateInWords, type ParametersInput } from "../../engine/input/index.ts";
import { STOCK_STATUSES } from "../../engine/orders/index.ts";
import { planFor, urgencyOf } from "../../orders/line.ts";
import { type Stock, stockOf } from "../../orders/position.ts";
import { ORDER_COLUMNS, type OrderRow, withQuantity } from "../../orders/table.ts";
import { writeRows } from "../../spreadsheets/index.ts";
import { readInput } from "./input.ts";
import { alignedLines, figure } from "./layout.ts";
import { markOf } from "./options.ts";
import { type Chunks, formatOf, jsonLines, protectInput, type ResultOptions, writeOutput } from "./output.ts";
import { reportReading } from "./report.ts";
import { calculateAll } from "./rows.ts";
import { positionsIn } from "./stock.ts";
import { printable } from "./terminal.ts";

export interface OrdersOptions extends ResultOptions {
  mean?: boolean;
  supplier?: string;
  dueBy?: string;
  horizonDays?: number;
}

export async function ordersFile(paths: string[], options: OrdersOptions): Promise<void> {
  const format = formatOf(options);
  protectInput(paths, options);
  const file = await readInput(
    paths,
    { ...options, forecast: !options.mean },
    { usesDeviation: true, usesStock: true, keepsStopped: true },
  );
  const positions = positionsIn(file, options);
  if (positions.size === 0) {
    reportReading(file);
    throw new OperatorError(
      "No item has a stock to plan from. Give a file of stock with the items, and its date with --stock-date.",
    );
  }
  file.items = file.items.filter(({ name }) => positions.has(name));
  const all = calculateAll(file, options, (item): OrderRow => {
    const parameters = checkParameters(item.parameters as ParametersInput);
    const stock = stockOf(positions.get(item.name) ?? null, parameters) as Stock;
    const plan = planFor(parameters, stock, options.horizonDays);
    return withQuantity({ ...item, parameters, stock, plan, quantity: 0, value: null }, plan.nextQuantity);
  });
  const { supplier, dueBy } = options;
  const rank = ({ plan }: OrderRow): string => `${STOCK_STATUSES.indexOf(plan.status)} ${urgencyOf(plan)}`;
  const rows = all
    .filter((row) => supplier === undefined || row.supplier?.toLowerCase() === supplier.toLowerCase())
    .filter(
      ({ plan: { nextOrder } }) =>
        dueBy === undefined || (nextOrder !== null && nextOrder.releaseDate <= dueBy),
    )
    .sort((a, b) => rank(a).localeCompare(rank(b), "en"));

  function chunks(): Chunks {
    if (format === "table") return tableLines(rows);
    if (format === "json") return jsonLines(rows, ({ name, plan }) => ({ name, plan }));
    const columns = Object.keys(ORDER_COLUMNS).filter((name) => name !== "scenarioId" && name !== "machine");
    return writeRows(rows, ORDER_COLUMNS, {
      format,
      columns,
      sheet: "Orders",
      decimal: markOf(options.outputDecimal),
    });
  }
  await writeOutput(chunks(), options.output);
}

function* tableLines(rows: OrderRow[]): Generator<string> {
  const [first] = rows;
  if (!first) {
    yield "No line matches.\n";
    return;
  }
  const cells = rows.map(({ name, supplier, plan: { status, nextOrder, runOutDay }, quantity, value }) => [
    printable(name),
    printable(supplier ?? ""),
    status.toLowerCase().replaceAll("_", " "),
    nextOrder?.releaseDate ?? "-",
    nextOrder ? grouped(quantity) : "-",
    runOutDay === null ? "-" : grouped(Math.floor(runOutDay + 1e-7)),
    nextOrder ? figure(value) : "-",
  ]);
  yield* alignedLines(
    [["Name", "Supplier", "Status", "Order on", "Quantity", "Days of cover", "Value"], ...cells],
    4,
  );
  yield `\nThe stock is that of ${dateInWords(first.stock.date)}. `;
  yield rows.length === 1
    ? `${printable(first.plan.explanation)}\n`
    : "For each line's reason, add --output orders.xlsx.\n";
}
