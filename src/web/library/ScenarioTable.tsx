import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import type { ListedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { money, quantity, when } from "../ui/format.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { Table } from "../ui/Table.tsx";

export const ListedFields = graphql(`
  fragment Listed on Scenario {
    id
    name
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
  scenarios: ListedFragment[];
  tagAddress: (tag: string) => string;
  /** The paging buttons. */
  children: ReactNode;
}

export function ScenarioTable({ scenarios, tagAddress, children }: Props): ReactNode {
  const [picked, setPicked] = useState<string[]>([]);
  const toggle = (id: string): void =>
    setPicked(picked.includes(id) ? picked.filter((other) => other !== id) : [...picked, id]);
  return (
    <>
      <Table
        label="Scenarios"
        headings={["Name", "Policy", "Lot#", "Every, days#", "Cost#", "Version", "Changed"]}
      >
        {scenarios.map(({ id, name, tags, version, updatedAt, approvedRevision, decision }) => (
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
      <div className="page-head">
        {picked.length > 1 ? (
          <Link className="button" href={`/compare?items=${picked.join()}`}>
            Compare {picked.length}
          </Link>
        ) : (
          <p className="muted">Tick two or more to compare them.</p>
        )}
        <div className="row">{children}</div>
      </div>
    </>
  );
}
