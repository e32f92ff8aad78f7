export { readRows } from "./read-rows.ts";
export { gatherFacts } from "./gather-facts.ts";
