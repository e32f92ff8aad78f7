import type { ReactNode } from "react";
import { perform } from "../api/perform.ts";
import type { Change } from "../generated/graphql.ts";
import { ChangeList } from "../scenario/ChangeList.tsx";
import { Action } from "../ui/Action.tsx";
import { when } from "../ui/format.ts";
import { canEdit, type RecordProps } from "./record.ts";

interface Props extends RecordProps {
  revision: {
    version: number;
    message: string | null;
    createdAt: string;
    author: { name: string };
    changes: Change[];
  };
  /** What this version came to. */
  result: ReactNode;
  /** Leads to more about it. */
  link: ReactNode;
  approveButton: ReactNode;
}

/** One version in the history of a scenario or a machine. */
export function RevisionCard({ kind, record, revision, result, link, approveButton }: Props): ReactNode {
  const { version, message, createdAt, author, changes } = revision;
  const isApproved = version === record.approvedRevision?.version;
  const revert = (): Promise<void> =>
    perform(`${kind}Revert`, { id: record.id, expectedVersion: record.version, toVersion: version });
  return (
    <article className="card page-head" aria-label={`Version ${version}`}>
      <div className="lines">
        <h2>
          Version {version} {isApproved && <span className="tag approved">approved</span>}
        </h2>
        <p className="muted">
          {author.name}, {when(createdAt)}
        </p>
        {message && <p className="prose">{message}</p>}
        <ChangeList changes={changes} />
        <p className="row">{result}</p>
      </div>
      <div className="row">
        {link}
        {version < record.version && canEdit(record) && <Action run={revert}>Revert to this</Action>}
        {approveButton}
      </div>
    </article>
  );
}
