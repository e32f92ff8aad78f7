import type { Machine } from "../machines/types.ts";
import type { Stock } from "../orders/position.ts";
import type { Entry } from "../records/activity.ts";
import type { ChangeSet } from "../records/change-set.ts";
import type { Page, Slice } from "../records/paging.ts";
import type { VersionKey } from "../records/types.ts";
import type { Scenario } from "../scenarios/types.ts";
import type { PageInfo } from "./generated/resolvers.ts";

export type ScenarioPage = Page<Scenario>;
export type MachinePage = Page<Machine>;
export type RevisionPage = Page<VersionKey>;
export type ChangeSetPage = Slice<ChangeSet & { number: number }>;
export type KeptStock = Stock & { basis: string };
export type EntryPage = Slice<Entry>;

export function pageInfo<Node>({ nodes, cursorOf, hasNextPage, hasPreviousPage }: Slice<Node>): PageInfo {
  const cursorAt = (index: number): string | null => {
    const node = nodes.at(index);
    return node === undefined ? null : cursorOf(node);
  };
  return { hasNextPage, hasPreviousPage, startCursor: cursorAt(0), endCursor: cursorAt(-1) };
}

export function totalCount<Node>(page: Page<Node>): Promise<number> | number {
  return page.count();
}
