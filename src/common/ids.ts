import { v7, validate } from "uuid";

/** Time-ordered, so that new rows land together at the end of an index. */
export function newId(): string {
  return v7();
}

/** Whether text could be one of our ids. Other text is "not found" without reaching the database. */
export function isId(text: string): boolean {
  return validate(text);
}
