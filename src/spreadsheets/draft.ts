import type { Cell } from "./table.ts";
import type { TotalsLabel } from "./totals.ts";

/** What is kept of a row until the whole file has been seen. */
export interface Draft {
  line: number;
  /** One for each of the layout's sources. */
  cells: Cell[];
  label: TotalsLabel | null;
  /** The scenario's version, in a row that came from an export. */
  version: number | null;
  /** Why the row as a whole cannot be read. */
  fault: string | null;
}
