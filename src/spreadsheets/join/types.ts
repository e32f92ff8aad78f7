import type { FileRole, ItemFile } from "../types.ts";
import type { Deviations } from "./deviations.ts";

/** A table that has been read. */
export interface Part extends ItemFile {
  label: string;
  role: FileRole;
}

/** What the tables give together. Each one's own notes stay with it. */
export interface Joined extends Pick<
  ItemFile,
  "items" | "errors" | "skippedNames" | "history" | "assumesYear" | "notes"
> {
  /** What does not fit the model. */
  warnings: string[];
  /** Null where there is no history to use. */
  deviations: Deviations | null;
  /** Whether any table gives items or demand. */
  hasPlans: boolean;
  /** The header that an item's field was read from. */
  columnOf: (field: string, table?: number) => string | null;
}
