import type { Policy, ScenarioFilter, ScenarioOrder } from "../generated/graphql.ts";
import { POLICY_NAMES } from "../ui/format.ts";

export const ORDER_NAMES: Record<ScenarioOrder, string> = {
  UPDATED_DESC: "Latest change",
  NAME_ASC: "Name",
  TOTAL_COST_DESC: "Highest cost",
};

/** What the address asks of the library. */
export function viewOf(address: URLSearchParams): {
  filter: ScenarioFilter;
  orderBy: ScenarioOrder;
  after: string | null;
} {
  const [policy, orderBy] = [address.get("policy") ?? "", address.get("orderBy") ?? ""];
  return {
    filter: {
      search: address.get("search"),
      tags: address.get("tags")?.split(","),
      policy: Object.hasOwn(POLICY_NAMES, policy) ? (policy as Policy) : null,
      archived: address.get("archived") === "true",
    },
    orderBy: Object.hasOwn(ORDER_NAMES, orderBy) ? (orderBy as ScenarioOrder) : "UPDATED_DESC",
    after: address.get("after"),
  };
}

/** The same view with some options changed, from its first page. An empty value removes an option. */
export function withOptions(address: URLSearchParams, changes: Record<string, string>): string {
  const options = Object.entries({ ...Object.fromEntries(address), after: "", ...changes });
  return `?${new URLSearchParams(options.filter(([, value]) => value !== "")).toString()}`;
}
