export { type Deviations, deviationsOf, withDeviations } from "./deviations.ts";
export { fieldNamed, FIELDS, nameAmong, ROLES } from "./fields.ts";
export { FileError } from "./file-error.ts";
export {
  type Bytes,
  bytesOnDisk,
  csvChunks,
  ITEM_COLUMNS,
  writeItems,
  writeTable,
  type WriteOptions,
} from "./formats/index.ts";
export { headerKey } from "./language/index.ts";
export { MAX_COLUMNS, MAX_FILE_BYTES, MAX_HISTORY_BYTES, PREVIEW_ROWS } from "./limits.ts";
export { readItems } from "./read-items.ts";
export type { OutputRow } from "./table.ts";
export type {
  Choices,
  ColumnReport,
  DecimalMark,
  Item,
  ItemFile,
  ItemRow,
  OptionName,
  Preview,
  ReadOptions,
  RowError,
} from "./types.ts";
export { withHistory } from "./with-history.ts";
