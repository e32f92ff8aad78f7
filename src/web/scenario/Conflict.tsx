import { useEffect, useRef, type ReactNode } from "react";
import type { OpenedFragment } from "../generated/graphql.ts";
import { labelOf } from "../item/fields.ts";
import { Table } from "../ui/Table.tsx";
import { fieldsThatDiffer, sheetOf, type Sheet } from "./edits.ts";

interface Props {
  started: Sheet;
  typed: Sheet;
  theirs: OpenedFragment;
  onSave: () => void;
  onDiscard: () => void;
}

export function Conflict({ started, typed, theirs, onSave, onDiscard }: Props): ReactNode {
  const panel = useRef<HTMLElement>(null);
  useEffect(() => panel.current?.focus(), []);
  const saved = sheetOf(theirs);
  const [revision] = theirs.revisions.nodes;
  const mine = fieldsThatDiffer(started, typed);
  return (
    <section ref={panel} tabIndex={-1} className="card stack conflict" aria-label="Conflict">
      <h2>
        {revision?.author.name} saved version {theirs.version} first
      </h2>
      <p>
        {revision?.message && `Their reason: “${revision.message}”. `}What you typed is still in the form
        below, with its own answer, and is not saved yet.
      </p>
      <Table label="Both versions" headings={["Field", "Theirs", "Yours", "After merging"]}>
        {fieldsThatDiffer(saved, typed).map((field) => (
          <tr key={field}>
            <td>
              {labelOf(field)}
              {mine.includes(field) && saved[field] !== started[field] && (
                <b className="invalid"> (you both changed it)</b>
              )}
            </td>
            <td>{saved[field] || "none"}</td>
            <td>{typed[field] || "none"}</td>
            <td>
              <b>{(mine.includes(field) ? typed : saved)[field] || "none"}</b>
            </td>
          </tr>
        ))}
      </Table>
      <div className="row">
        <button type="button" className="primary" onClick={onSave}>
          Merge and save
        </button>
        <button type="button" onClick={onDiscard}>
          Discard my changes
        </button>
      </div>
    </section>
  );
}
