export type { Header } from "./find-header.ts";
export { type HeadedTable, headedTables, namesOf, scoreOf } from "./headed-tables.ts";
