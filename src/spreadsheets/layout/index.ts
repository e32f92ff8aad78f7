export { chooseTable, type HeadedTable, scoreOf } from "./choose-table.ts";
export type { Header } from "./find-header.ts";
