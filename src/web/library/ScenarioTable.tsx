import type { ReactNode } from "react";
import { Link } from "wouter";
import type { ListedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { money, quantity, when } from "../ui/format.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { Table } from "../ui/Table.tsx";
import { useKept } from "../ui/use-kept.ts";

export const ListedFields = graphql(`
  fragment Listed on Scenario {
    id
    name
    description
    tags
    version
    updatedAt
    approvedRevision {
      version
    }
    decision {
      policy
      lotSize
      cycleDays
      totalCost
    }
  }
`);

interface Props {
  teamId: string;
  scenarios: ListedFragment[];
  tagAddress: (tag: string) => string;
  /** The paging buttons. */
  children: ReactNode;
}

export function ScenarioTable({ teamId, scenarios, tagAddress, children }: Props): ReactNode {
  const [kept, setPicked] = useKept<string[]>(`picked ${teamId}`);
  const picked = kept ?? [];
  const toggle = (id: string): void =>
    setPicked(picked.includes(id) ? picked.filter((other) => other !== id) : [...picked, id]);
  return (
    <>
      <Table
        label="Scenarios"
        className="scenarios"
        headings={["Name", "Policy", "Lot#", "Days apart#", "Cost a period#", "Version", "Changed"]}
      >
        {scenarios.map(({ id, name, description, tags, version, updatedAt, approvedRevision, decision }) => (
          <tr key={id}>
            <td>
              <div className="row name">
                <input
                  type="checkbox"
                  aria-label={`Compare ${name}`}
                  checked={picked.includes(id)}
                  onChange={() => toggle(id)}
                />
                <Link href={`/scenarios/${id}`}>{name}</Link>
                {tags.map((tag) => (
                  <Link key={tag} className="tag" href={tagAddress(tag)}>
                    {tag}
                  </Link>
                ))}
              </div>
              {description && <small className="muted description">{description}</small>}
            </td>
            <td>
              <PolicyBadge policy={decision.policy} />
            </td>
            <td className="number">{quantity(decision.lotSize)}</td>
            <td className="number">{decision.cycleDays === null ? "–" : quantity(decision.cycleDays)}</td>
            <td className="number">{money(decision.totalCost)}</td>
            <td className="unbroken">
              {version}{" "}
              {approvedRevision && <span className="tag approved">v{approvedRevision.version} approved</span>}
            </td>
            <td className="unbroken muted">{when(updatedAt)}</td>
          </tr>
        ))}
      </Table>
      <div className="page-head pinned">
        {picked.length > 1 ? (
          <div className="row">
            <Link className="button primary" href={`/compare?items=${picked.join()}`}>
              Compare {picked.length}
            </Link>
            <button type="button" onClick={() => setPicked(null)}>
              Untick all
            </button>
          </div>
        ) : (
          <p className="muted">Tick two or more to compare them.</p>
        )}
        <div className="row">{children}</div>
      </div>
    </>
  );
}
