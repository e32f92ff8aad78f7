export { joinTables } from "./join-tables.ts";
export type { Joined } from "./types.ts";
