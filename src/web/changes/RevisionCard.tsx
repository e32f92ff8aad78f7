import type { ReactNode } from "react";
import type { Change } from "../generated/graphql.ts";
import { ChangeList } from "../scenario/ChangeList.tsx";
import { when } from "../ui/format.ts";

interface Props {
  revision: {
    version: number;
    message: string | null;
    createdAt: string;
    author: { name: string };
    changes: Change[];
  };
  approvedVersion: number | undefined;
  /** What this version came to. */
  result: ReactNode;
  /** What can be done with it. */
  children: ReactNode;
}

/** One version in the history of a scenario or a machine. */
export function RevisionCard({ revision, approvedVersion, result, children }: Props): ReactNode {
  const { version, message, createdAt, author, changes } = revision;
  return (
    <article className="card page-head" aria-label={`Version ${version}`}>
      <div className="lines">
        <h2>
          Version {version} {version === approvedVersion && <span className="tag approved">approved</span>}
        </h2>
        <p className="muted">
          {author.name}, {when(createdAt)}
        </p>
        {message && <p className="prose">{message}</p>}
        <ChangeList changes={changes} />
        <p className="row">{result}</p>
      </div>
      <div className="row">{children}</div>
    </article>
  );
}
