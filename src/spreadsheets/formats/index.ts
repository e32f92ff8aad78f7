export { type Bytes, bytesInMemory, bytesOnDisk } from "./bytes.ts";
export { csvChunks } from "./csv/write-csv.ts";
export { openTables } from "./open-tables.ts";
export { ITEM_COLUMNS, writeItems, writeRows, writeTable, type WriteOptions } from "./write-items.ts";
