import {
  checkPageSize,
  decodeCursor,
  encodeCursor,
  isCounter,
  type Page,
  type PageRequest,
} from "../records/paging.ts";
import type { RevisionKey, Scenario } from "./types.ts";

/** A page of history, newest first. Versions count from 1 with no gaps, so finding it needs no query. */
export function historyPage(scenario: Scenario, { first, after }: PageRequest): Page<RevisionKey> {
  checkPageSize(first);
  const before = after == null ? Infinity : Number(decodeCursor("HISTORY", after, [isCounter])[0]);
  const newest = Math.min(scenario.version, before - 1);
  const length = Math.max(0, Math.min(first, newest));
  return {
    nodes: Array.from({ length }, (_, index) => ({ scenarioId: scenario.id, version: newest - index })),
    hasNextPage: newest > first,
    hasPreviousPage: after != null,
    cursorOf: ({ version }) => encodeCursor("HISTORY", [version]),
    count: () => scenario.version,
  };
}
