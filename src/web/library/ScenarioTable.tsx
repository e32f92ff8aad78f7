import { functionalUpdate, useTable } from "@tanstack/react-table";
import { useMemo, type ReactNode } from "react";
import type { ListedFragment } from "../generated/graphql.ts";
import { useAddress } from "../ui/use-address.ts";
import { COLUMNS, features, NUMBER_COLUMNS } from "./columns.tsx";
import type { Selection } from "./use-selection.ts";
import type { LibraryView } from "./view.ts";

interface Props {
  scenarios: ListedFragment[];
  view: LibraryView;
  selection: Selection;
  matchCount: number;
  /** Of the columns beside the name. */
  columnIds: string[];
}

const DIRECTIONS = { asc: "ascending", desc: "descending" } as const;

const classOf = (id: string): string | undefined => (NUMBER_COLUMNS.test(id) ? "number" : undefined);

export function ScenarioTable({
  scenarios,
  view: { orderBy, revision },
  selection,
  matchCount,
  columnIds,
}: Props): ReactNode {
  const { change } = useAddress();
  const data = useMemo(
    () =>
      scenarios.map((scenario) =>
        revision === "APPROVED"
          ? { ...scenario, ...scenario.approvedRevision, isOutdated: scenario.isOutdated }
          : scenario,
      ),
    [scenarios, revision],
  );
  const columns = useMemo(
    () => COLUMNS.filter(({ id = "" }, at) => at === 0 || columnIds.includes(id)),
    [columnIds],
  );
  const sorting = [{ id: orderBy.replace(/_(ASC|DESC)$/, ""), desc: orderBy.endsWith("DESC") }];
  const rowSelection = Object.fromEntries(
    data.flatMap(({ id }) => (selection.has(id) ? [[id, true] as const] : [])),
  );
  const table = useTable({
    features,
    columns,
    data,
    getRowId: ({ id }) => id,
    state: { sorting, rowSelection },
    manualSorting: true,
    sortDescFirst: true,
    enableSortingRemoval: false,
    enableMultiSort: false,
    onSortingChange(update) {
      for (const { id, desc } of functionalUpdate(update, sorting))
        change({ orderBy: `${id}_${desc ? "DESC" : "ASC"}` });
    },
    onRowSelectionChange(update) {
      const next = functionalUpdate(update, rowSelection);
      selection.set(data.map(({ id }) => [id, id in next]));
    },
  });
  const isWhole = selection.isAll && selection.count === matchCount;

  return (
    <div className="scroll" role="group" aria-label="Scenarios" tabIndex={0}>
      <table className="scenarios">
        <thead>
          <tr>
            <th scope="col">
              <input
                type="checkbox"
                aria-label="Select all that match"
                checked={isWhole}
                ref={(box) => {
                  if (box) box.indeterminate = !isWhole && selection.count > 0;
                }}
                onChange={() => selection.setAll(!isWhole)}
              />
              <span className="unseen">Selected</span>
            </th>
            {table.getFlatHeaders().map((header) => {
              const { column } = header;
              const sorted = column.getIsSorted();
              return (
                <th
                  key={header.id}
                  scope="col"
                  data-column={column.id}
                  className={classOf(column.id)}
                  aria-sort={sorted ? DIRECTIONS[sorted] : undefined}
                >
                  {column.getCanSort() ? (
                    <button type="button" onClick={column.getToggleSortingHandler()}>
                      <table.FlexRender header={header} />
                    </button>
                  ) : (
                    <table.FlexRender header={header} />
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <tr key={row.id} className={row.getIsSelected() ? "selected" : undefined}>
              <td>
                <input
                  type="checkbox"
                  aria-label={`Select ${row.original.name}`}
                  checked={row.getIsSelected()}
                  onChange={row.getToggleSelectedHandler()}
                />
              </td>
              {row.getAllCells().map((cell) => (
                <td key={cell.id} data-column={cell.column.id} className={classOf(cell.column.id)}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
