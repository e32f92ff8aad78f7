import { encodeCursor, isCounter, type Page, type PageRequest, startOf } from "./paging.ts";
import type { Standing, VersionKey } from "./types.ts";

/** A page of history, newest first. Versions count from 1 with no gaps, so finding it needs no query. */
export function historyPage(record: Standing, request: PageRequest): Page<VersionKey> {
  const { first, after } = request;
  const before = startOf("HISTORY", request, isCounter) ?? Infinity;
  const newest = Math.min(record.version, before - 1);
  const length = Math.max(0, Math.min(first, newest));
  return {
    nodes: Array.from({ length }, (_, index) => ({ id: record.id, version: newest - index })),
    hasNextPage: newest > first,
    hasPreviousPage: after != null,
    cursorOf: ({ version }) => encodeCursor("HISTORY", [version]),
    count: () => record.version,
  };
}
