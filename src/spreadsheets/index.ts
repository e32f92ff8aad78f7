export { fieldNamed, FIELDS, nameAmong, PARTS } from "./fields.ts";
export { FileError } from "./file-error.ts";
export {
  type Bytes,
  bytesOnDisk,
  csvChunks,
  ITEM_COLUMNS,
  writeItems,
  writeRows,
  writeTable,
  type WriteOptions,
} from "./formats/index.ts";
export type { Joined } from "./join/index.ts";
export { headerKey } from "./language/index.ts";
export { MAX_COLUMNS, MAX_FILE_BYTES, MAX_FILES, MAX_HISTORY_BYTES, PREVIEW_ROWS } from "./limits.ts";
export { type FileSource, type Findings, readFiles, type TableReading } from "./read-files.ts";
export type { OutputRow } from "./table.ts";
export type {
  Choices,
  ColumnChoice,
  ColumnReport,
  DecimalMark,
  FileRole,
  Item,
  ItemFile,
  ItemRow,
  OptionName,
  Preview,
  ReadOptions,
  RowError,
} from "./types.ts";
export { FILE_ROLES } from "./types.ts";
export { isOfFacts } from "./columns/index.ts";
