// The table of a schedule's runs, as both the command and the workbench give it.
import type { Run } from "../engine/index.ts";

export const RUN_HEADINGS = ["Item", "Set up on day", "Start", "End", "Lot", "Stock at the start"];

/** What a reader sees after the item's name. */
export function runFigures(run: Run, quantity: (value: number) => string): string[] {
  const days = [run.setupDay, run.startDay, run.endDay].map((day) => day.toFixed(2));
  return [...days, quantity(run.lotSize), quantity(run.netStock)];
}

const FIELDS = ["item", "setupDay", "startDay", "endDay", "lotSize", "netStock"] as const;

export const RUN_FILE_HEADERS = [...FIELDS, "cycleDays"];

/** A file's row, with all the digits. */
export function runFileRow(run: Run, cycleDays: number | null): (string | number | null)[] {
  return [...FIELDS.map((field) => run[field]), cycleDays];
}
