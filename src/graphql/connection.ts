import type { Page } from "../scenarios/paging.ts";
import type { RevisionKey, Scenario } from "../scenarios/types.ts";
import type { PageInfo } from "./generated/resolvers.ts";

export type ScenarioPage = Page<Scenario>;
export type RevisionPage = Page<RevisionKey>;

export function pageInfo<Node>({ nodes, cursorOf, hasNextPage, hasPreviousPage }: Page<Node>): PageInfo {
  const cursorAt = (index: number): string | null => {
    const node = nodes.at(index);
    return node === undefined ? null : cursorOf(node);
  };
  return { hasNextPage, hasPreviousPage, startCursor: cursorAt(0), endCursor: cursorAt(-1) };
}

export function totalCount<Node>(page: Page<Node>): Promise<number> | number {
  return page.count();
}
