export { readRows } from "./read-rows.ts";
export { gatherOrders, gatherStock } from "./gather-facts.ts";
