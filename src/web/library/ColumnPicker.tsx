import { useState, type ReactNode } from "react";
import { Check } from "../ui/Field.tsx";
import { COLUMNS } from "./columns.tsx";

const KEY = "backlot.columns";

const USUAL = [
  "POLICY",
  "LOT_SIZE",
  "REORDER_POINT",
  "EXPECTED_FILL_RATE",
  "EXPECTED_ANNUAL_COST",
  "EXPECTED_ANNUAL_SAVING",
  "STATUS",
];

/** The approved plan beside the new one. */
export const REVIEW_COLUMNS = [
  "DEMAND",
  "APPROVED_LOT",
  "LOT_SIZE",
  "APPROVED_POINT",
  "REORDER_POINT",
  "PLAN_CHANGE",
  "EXPECTED_ANNUAL_COST",
];

/** The columns beside the name, which this browser remembers. */
export function useColumns(): [string[], (ids: string[]) => void] {
  const [ids, setIds] = useState(() => localStorage.getItem(KEY)?.split(",") ?? USUAL);
  function choose(chosen: string[]): void {
    localStorage.setItem(KEY, chosen.join());
    setIds(chosen);
  }
  return [ids, choose];
}

export function ColumnPicker({
  ids,
  onChange,
}: {
  ids: string[];
  onChange: (ids: string[]) => void;
}): ReactNode {
  return (
    <details className="columns">
      <summary>Columns</summary>
      <div className="row">
        {COLUMNS.slice(1).map(({ id = "", header }) => (
          <Check
            key={id}
            label={header as string}
            checked={ids.includes(id)}
            onChange={({ target }) =>
              onChange(target.checked ? [...ids, id] : ids.filter((other) => other !== id))
            }
          />
        ))}
      </div>
    </details>
  );
}
