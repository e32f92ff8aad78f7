import type { ScenarioFilter } from "../generated/graphql.ts";
import { useKept } from "../ui/use-kept.ts";
import type { LibraryView } from "./view.ts";

interface Kept {
  /** The view of which all is selected, but for `ids`. Null if only `ids` are. */
  allOf: string | null;
  /** Ticks among the archived do not carry over to the others, or back. */
  archived: boolean;
  ids: string[];
}

export interface Selection {
  isAll: boolean;
  /** Ticked one by one, in any view. Empty while all that match are selected. */
  tickedIds: string[];
  count: number;
  /** Finds just the selected scenarios. */
  filter: ScenarioFilter;
  has: (id: string) => boolean;
  set: (changes: [id: string, isSelected: boolean][]) => void;
  setAll: (isSelected: boolean) => void;
}

/** "All that match" holds for one filter and until a reload, so that changing the filter cannot widen it unseen. */
export function useSelection(
  teamId: string,
  { filter, revision }: LibraryView,
  matchCount: number,
): Selection {
  const [kept, keep] = useKept<Kept>(`selected ${teamId}`);
  const view = JSON.stringify([filter, revision, performance.timeOrigin]);
  const isAll = kept?.allOf === view;
  const archived = filter.archived ?? false;
  const ids = kept?.archived === archived && (isAll || kept.allOf === null) ? kept.ids : [];
  return {
    isAll,
    tickedIds: isAll ? [] : ids,
    count: isAll ? Math.max(0, matchCount - ids.length) : ids.length,
    filter: isAll ? { ...filter, exceptIds: ids } : { ids, archived },
    has: (id) => ids.includes(id) !== isAll,
    set(changes) {
      const listed = new Set(ids);
      for (const [id, isSelected] of changes) listed[isSelected === isAll ? "delete" : "add"](id);
      keep({ allOf: isAll ? view : null, archived, ids: [...listed] });
    },
    setAll: (isSelected) => keep(isSelected ? { allOf: view, archived, ids: [] } : null),
  };
}
