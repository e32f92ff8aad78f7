import { InvalidArgumentError, Option, type Command } from "commander";
import type { RangeInput } from "../engine/index.ts";
import { isDate } from "../engine/input/index.ts";
import type { DecideOptions } from "./files/decide.ts";
import type { HedgeOptions } from "./files/hedge.ts";
import type { OrdersOptions } from "./files/orders.ts";
import type { ResultOptions } from "./files/output.ts";
import type { ScheduleFileOptions } from "./files/schedule.ts";
import type { SweepOptions } from "./files/sweep.ts";

function pair(text: string, earlier: [string, string][] = []): [string, string][] {
  // A header may hold "=", and a field's name cannot.
  const at = text.lastIndexOf("=");
  if (at < 1) throw new InvalidArgumentError("Give two parts with = between them.");
  return [...earlier, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}

function number(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError("Give a number, such as 0.5.");
  return Number(text);
}

function date(text: string): string {
  if (!isDate(text)) throw new InvalidArgumentError("Give a date such as 2027-01-31.");
  return text;
}

const numbers = (text: string): number[] => text.split(",").map(number);

function range(text: string): RangeInput {
  const [from, to, ...rest] = text.split(/,|:|\.\.|(?<=\d)-/);
  if (from === undefined || to === undefined || rest.length > 0)
    throw new InvalidArgumentError("Give two numbers with a comma between them, such as 0.2,0.8.");
  return { from: number(from), to: number(to) };
}

function formatOption(): Option {
  return new Option("--format <format>", "what to write (default: as --output ends, or a table)").choices([
    "table",
    "csv",
    "json",
    "xlsx",
  ]);
}

function withReadingOptions(command: Command): Command {
  return command
    .argument(
      "[files...]",
      "lists of items, their sales, or - for standard input; with none, give one item with --set",
    )
    .option(
      "--role <[file=]role>",
      "say what a file holds: items, sales, forecast, stock or open-orders (repeatable)",
      (text: string, earlier?: string[]) => [...(earlier ?? []), text],
    )
    .option(
      "--count <header=value>",
      "count only the sales with this value in that column (repeatable)",
      pair,
    )
    .option("--column <header=field>", "say what a column holds, or =ignore it (repeatable)", pair)
    .option(
      "--unit <header=unit>",
      "say what a column's numbers count, such as month or weeks (repeatable)",
      pair,
    )
    .option("--set <field=value>", "give a value for a column that the file lacks (repeatable)", pair)
    .option(
      "--hours-per-day <number>",
      "how long the machine works each day, for a rate per hour or a setup time",
      number,
    )
    .option("--sheet <name>", "the sheet to read, where several hold items")
    .option("--history <file>", "take each item's demand from this sales history")
    .option("--forecast", "forecast the demand from the sales, in place of their mean")
    .option("--history-sheet <name>", "the history's sheet, where several hold items")
    .addOption(
      new Option("--date-order <order>", "how to read a date such as 03/04/2026").choices([
        "day-first",
        "month-first",
      ]),
    )
    .option("--all-errors", "give each bad row its own message, not one for each cause")
    .option("--encoding <name>", "a CSV file's encoding, where it cannot be detected")
    .addOption(
      new Option("--decimal <mark>", "the file's decimal mark, where it is ambiguous").choices([
        "point",
        "comma",
      ]),
    )
    .option("-o, --output <file>", "write to this file")
    .addOption(
      new Option("--output-decimal <mark>", "the decimal mark of CSV output").choices(["point", "comma"]),
    );
}

function withStockOptions(command: Command): Command {
  return withReadingOptions(command)
    .option("--stock-date <date>", "the day on which the stock was counted, if its file does not say", date)
    .option("--missing-stock-is-zero", "take an item that the stock does not name to have none");
}

const EXIT_CODES =
  "Exit code: 0 if every row was decided, 2 if some had errors, 1 if the file could not be read.";

export function addFileCommands(program: Command): void {
  withReadingOptions(program.command("decide"))
    .description("decide each item of a CSV, XLSX, XLS or ODS file, with no server")
    .addOption(
      new Option("--erp <system>", "write the lots and reorder points in that system's columns").choices([
        "odoo",
        "erpnext",
        "business-central",
      ]),
    )
    .option("--warehouse <name>", "the warehouse, for ERPNext")
    .addOption(formatOption())
    .addHelpText(
      "after",
      `
Examples:
  backlot decide items.csv
  backlot decide items.xlsx --column "Qty=demandRate" --set setupCost=50 --output plan.xlsx
  backlot decide items.csv sales.csv --unit "Lead time=weeks"
  backlot decide --set demandRate=1200 --set setupCost=50 --set holdingCost=2

${EXIT_CODES}`,
    )
    .action(async (files: string[], options: DecideOptions) =>
      (await import("./files/decide.ts")).decideFile(files, options),
    );

  withStockOptions(program.command("orders"))
    .description("list what to order, from the items, their sales, the stock and the open orders")
    .option("--mean", "take the mean of the sales, and not a forecast")
    .option("--supplier <name>", "only this supplier's items")
    .option("--due-by <date>", "only what is to be ordered by this date", date)
    .option("--horizon-days <number>", "how far to plan (default: 365)", number)
    .addOption(formatOption())
    .addHelpText(
      "after",
      `
Examples:
  backlot orders items.csv sales.csv stock.csv open-orders.csv --stock-date 2027-01-04
  backlot orders items.csv stock-2027-01-04.csv --supplier Acme --due-by 2027-01-10 --output acme.xlsx

${EXIT_CODES}`,
    )
    .action(async (files: string[], options: OrdersOptions) =>
      (await import("./files/orders.ts")).ordersFile(files, options),
    );

  withReadingOptions(program.command("forecast"))
    .description("forecast each item's coming year from its sales")
    .addOption(formatOption())
    .addHelpText(
      "after",
      `
Examples:
  backlot forecast sales.csv
  backlot forecast items.csv sales.csv --output forecast.xlsx

The deviation depends on the lead time, which comes from the items or from --set leadTimeDays=30.
${EXIT_CODES}`,
    )
    .action(async (files: string[], options: ResultOptions) =>
      (await import("./files/forecast.ts")).forecastFile(files, options),
    );

  withReadingOptions(program.command("hedge"))
    .description("find each item's safest plan, where β or a shortage cost is only a range")
    .option("--beta <from,to>", "the range of the share of customers who wait", range)
    .option("--lost-sale-cost <from,to>", "the range of the cost of a lost sale", range)
    .option("--backorder-cost <from,to>", "the range of the backorder cost, per each item's period", range)
    .addOption(formatOption())
    .addHelpText(
      "after",
      `
Examples:
  backlot hedge items.csv --beta 0.2,0.8
  backlot hedge items.csv --beta 0.2,0.8 --lost-sale-cost 0.4,0.7 --output hedges.xlsx

${EXIT_CODES}`,
    )
    .action(async (files: string[], options: HedgeOptions) =>
      (await import("./files/hedge.ts")).hedgeFile(files, options),
    );

  withStockOptions(program.command("schedule"))
    .description(
      "plan items together on one machine, as dated runs from their stock, or else as runs that repeat; each needs a production rate and a setup time",
    )
    .option("--horizon-days <number>", "with stock, how far the dated runs go (default: 84)", number)
    .option("--repeating", "give the repeating schedule, even with stock")
    .option("--mean", "with stock, take the mean of the sales, in place of a forecast")
    .option(
      "--max-runs-per-item <number>",
      "the most runs of one item in a cycle (default: those that it needs, up to 32)",
      number,
    )
    .addOption(formatOption())
    .addHelpText(
      "after",
      `
Examples:
  backlot schedule line.csv --hours-per-day 16
  backlot schedule line.csv stock.csv --stock-date 2027-01-04 --hours-per-day 16
  backlot schedule line.xlsx --set setupHours=2 --output runs.xlsx

Exit code: 0 with a schedule, and 1 without. One bad row stops it.`,
    )
    .action(async (files: string[], options: ScheduleFileOptions) =>
      (await import("./files/schedule.ts")).scheduleFile(files, options),
    );

  withReadingOptions(program.command("sweep"))
    .description("write the optimum at each β and ρ as CSV")
    .option("--beta-from <number>", "the first β (default: 0)", number)
    .option("--beta-to <number>", "the last β (default: 1)", number)
    .option("--beta-count <number>", "how many values of β (default: 101)", number)
    .option("--betas <list>", "values of β between commas, instead of a range", numbers)
    .option("--rhos <list>", "values of ρ between commas (default: the item's own)", numbers)
    .addHelpText(
      "after",
      `
Examples:
  backlot sweep items.csv --rhos 1,1.5,2 --output sweep.csv
  backlot sweep --set demandRate=5000 --set setupCost=275 --set holdingCost=2 \\
    --set backorderCost=3.2 --set lostSaleCost=0.5

${EXIT_CODES}`,
    )
    .action(async (files: string[], options: SweepOptions) =>
      (await import("./files/sweep.ts")).sweepFile(files, options),
    );
}
