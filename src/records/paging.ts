import { invalid, limitExceeded, Rejection } from "../common/errors.ts";
import { grouped } from "../common/text.ts";

const MAX_PAGE_SIZE = 10_000;

export interface PageRequest {
  first: number;
  after?: string | null;
}

export interface Slice<Node> {
  nodes: Node[];
  hasNextPage: boolean;
  hasPreviousPage: boolean;
  cursorOf: (node: Node) => string;
}

export interface Page<Node> extends Slice<Node> {
  /** A function, since counting a long list costs more than reading a page of it. */
  count: () => Promise<number> | number;
}

/** `found` holds one node more than was asked for, if there is one. */
export function sliceOf<Node>(
  found: Node[],
  { first, after }: PageRequest,
  cursorOf: (node: Node) => string,
): Slice<Node> {
  return {
    nodes: found.slice(0, first),
    hasNextPage: found.length > first,
    hasPreviousPage: after != null,
    cursorOf,
  };
}

export function checkPageSize(first: number): void {
  const limit = grouped(MAX_PAGE_SIZE);
  if (first < 0) throw new Rejection(invalid(["first"], `first is ${first}. Give it from 0 to ${limit}.`));
  if (first > MAX_PAGE_SIZE) {
    throw limitExceeded(
      `first is ${grouped(first)}, and the limit is ${limit} a page. Use after for the rest.`,
    );
  }
}

/** A cursor holds its list's name and a node's sort values, so it outlives changes to that node. */
export function encodeCursor(list: string, values: (string | number)[]): string {
  return Buffer.from(JSON.stringify([list, ...values])).toString("base64url");
}

/** The values in a cursor of `list`, each of which must pass the matching check. */
export function decodeCursor(
  list: string,
  cursor: string,
  checks: ((value: unknown) => boolean)[],
): unknown[] {
  try {
    const [name, ...values] = JSON.parse(Buffer.from(cursor, "base64url").toString()) as unknown[];
    const sound = values.length === checks.length && checks.every((check, index) => check(values[index]));
    if (name === list && sound) return values;
  } catch {
    // Rejected below, like any other text that is not this list's cursor.
  }
  throw new Rejection(
    invalid(["after"], "after is not a cursor of this list in this order. Pass its endCursor."),
  );
}

/** Checks a request for a page of a list that is sorted by one value, and gives the value that the page comes after. */
export function startOf<Value>(
  list: string,
  { first, after }: PageRequest,
  check: (value: unknown) => value is Value,
): Value | undefined {
  checkPageSize(first);
  return after == null ? undefined : decodeCursor(list, after, [check]).find(check);
}

export function isCounter(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 2 ** 31;
}

export function isKey(value: unknown): value is string {
  return typeof value === "string" && !value.includes("\0");
}
