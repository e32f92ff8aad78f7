import type { Histories } from "../../sales/file-demands.ts";
import type { FileRole, ItemFile } from "../types.ts";

/** A table that has been read. */
export interface Part extends ItemFile {
  label: string;
  role: FileRole;
}

/** What the tables give together. Each one's own notes stay with it. */
export interface Joined
  extends Histories, Pick<ItemFile, "stock" | "items" | "errors" | "skippedNames" | "assumesYear" | "notes"> {
  /** Whether any table gives items or demand. */
  hasPlans: boolean;
  /** The header that an item's field was read from. */
  columnOf: (field: string, table?: number) => string | null;
}
