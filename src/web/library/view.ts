import type {
  DemandPattern,
  Policy,
  RevisionChoice,
  ScenarioFilter,
  ScenarioOrder,
} from "../generated/graphql.ts";
import { PATTERN_NAMES, POLICY_NAMES } from "../ui/format.ts";

/** The choices of the Show menu. */
export const SHOWN = {
  "": { label: "All in use", filter: {} },
  changes: { label: "Has changes to approve", filter: { hasChangesToApprove: true } },
  review: { label: "Moves to review", filter: { hasChangesToApprove: true, approved: true } },
  approved: { label: "Approved plans", filter: {} },
  unapproved: { label: "Not approved", filter: { approved: false } },
  "no-stock": { label: "No stock figure", filter: { hasStock: false } },
  "what-if": { label: "What-if copies", filter: { whatIf: true } },
  archived: { label: "Archived", filter: { archived: true } },
} satisfies Record<string, { label: string; filter: ScenarioFilter }>;

/** What the table sorts by. Each is the start of two `ScenarioOrder`s. */
const SORTS = [
  "NATURAL_NAME",
  "LOT_SIZE",
  "EXPECTED_FILL_RATE",
  "EXPECTED_ANNUAL_COST",
  "EXPECTED_ANNUAL_SAVING",
  "STOCK_VALUE",
  "PLAN_CHANGE",
  "UPDATED",
];

/** In per cent. A review lists the plans that have moved further. */
export const USUAL_THRESHOLD = 10;

function thresholdIn(address: URLSearchParams): number {
  const typed = Number(address.get("threshold")?.replace(",", ".") ?? USUAL_THRESHOLD);
  return (Number.isFinite(typed) && typed >= 0 ? typed : USUAL_THRESHOLD) / 100;
}

export interface LibraryView {
  filter: ScenarioFilter;
  revision: RevisionChoice;
  orderBy: ScenarioOrder;
  after: string | null;
}

export function listIn(address: URLSearchParams, name: string): string[] {
  return (address.get(name) ?? "")
    .split(",")
    .map((entry) => entry.trim())
    .filter(Boolean);
}

/** The list with `entry` added, or taken out if it was there. */
export function toggled(list: readonly string[], entry: string): string {
  const others = list.filter((other) => other.toLowerCase() !== entry.toLowerCase());
  return (others.length < list.length ? others : [...list, entry]).join();
}

/** What the address asks of the library. It also takes the options of earlier releases' links. */
export function viewOf(address: URLSearchParams): LibraryView {
  const show = address.get("show") ?? (address.get("archived") === "true" ? "archived" : "");
  const asked = (address.get("orderBy") ?? "")
    .replace(/^NAME/, "NATURAL_NAME")
    .replace(/^TOTAL/, "ANNUAL")
    .replace(/^(ANNUAL|FILL)/, "EXPECTED_$1");
  return {
    filter: {
      search: address.get("search"),
      tags: listIn(address, "tags"),
      supplier: address.get("supplier"),
      policies: listIn(address, "policy").filter((policy): policy is Policy =>
        Object.hasOwn(POLICY_NAMES, policy),
      ),
      patterns: listIn(address, "patterns").filter((pattern): pattern is DemandPattern =>
        Object.hasOwn(PATTERN_NAMES, pattern),
      ),
      changeSetId: address.get("changeSet"),
      ...(Object.hasOwn(SHOWN, show) && SHOWN[show as keyof typeof SHOWN].filter),
      ...(show === "review" && { planChangeAbove: thresholdIn(address) }),
    },
    revision: show === "approved" ? "APPROVED" : "CURRENT",
    orderBy: SORTS.some((sort) => [`${sort}_ASC`, `${sort}_DESC`].includes(asked))
      ? (asked as ScenarioOrder)
      : show === "review"
        ? "PLAN_CHANGE_DESC"
        : "UPDATED_DESC",
    after: address.get("after"),
  };
}
