import type { ReactNode } from "react";
import { Link } from "wouter";
import { useStored } from "../api/hooks.ts";
import { perform } from "../api/perform.ts";
import { canSave } from "../api/session.ts";
import type { OpenedFragment, ScenarioUpdateInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { OnMachines } from "../machine/OnMachines.tsx";
import { canEdit } from "../record/record.ts";
import { RecordPage } from "../record/RecordPage.tsx";
import { Action } from "../ui/Action.tsx";
import { when } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { NavLink } from "../ui/NavLink.tsx";
import { NotFound } from "../ui/Page.tsx";
import { ApproveScenario } from "./ApproveScenario.tsx";
import { Editor } from "./Editor.tsx";
import { Fork } from "./Fork.tsx";
import { History } from "./History.tsx";
import { Overview } from "./Overview.tsx";

export const OpenedFields = graphql(`
  fragment Opened on Scenario {
    id
    name
    description
    tags
    supplier
    version
    whatIf
    hasChangesToApprove
    isOutdated
    updatedAt
    archivedAt
    approvedAt
    team {
      id
      viewerRole
    }
    approvedBy {
      name
    }
    approvedRevision {
      version
      isOutdated
    }
    forkedFrom {
      version
      name
      scenario {
        id
      }
    }
    parameters {
      ...Item
    }
    decision {
      ...Answer
    }
    revisions(first: 1) {
      nodes {
        message
        author {
          name
        }
      }
    }
  }
`);

const Open = graphql(`
  query Open($id: ID!) {
    scenario(id: $id) {
      ...Opened
    }
  }
`);

export function ScenarioPage({ id, view }: { id: string; view: string | undefined }): ReactNode {
  return (
    <Loaded query={useStored(Open, { id })}>
      {({ scenario }) =>
        scenario ? <Opened scenario={scenario} view={view} /> : <NotFound what="scenario" />
      }
    </Loaded>
  );
}

function Opened({ scenario, view }: { scenario: OpenedFragment; view: string | undefined }): ReactNode {
  const { id, version, team, archivedAt, approvedRevision, revisions } = scenario;
  const base = `/scenarios/${id}`;
  const update = (input: ScenarioUpdateInput): Promise<void> =>
    perform("scenarioUpdate", { id, expectedVersion: version, input });

  function body(): ReactNode {
    if (view === "history") return <History scenario={scenario} />;
    // The editor stays up if a teammate archives the scenario, so that nothing typed is lost.
    if (view === "edit" && canSave(team)) return <Editor scenario={scenario} />;
    if (view === "fork" && canSave(team)) return <Fork scenario={scenario} />;
    return <Overview scenario={scenario} />;
  }

  return (
    <RecordPage
      kind="scenario"
      record={scenario}
      summary={`Version ${version}, by ${revisions.nodes[0]?.author.name ?? ""}.`}
      approveButton={
        scenario.hasChangesToApprove && (
          <ApproveScenario scenario={scenario} version={version}>
            Approve version {version}
          </ApproveScenario>
        )
      }
      otherButton={
        canEdit(scenario) &&
        !scenario.whatIf &&
        !approvedRevision && <Action run={() => update({ whatIf: true })}>Mark as what-if</Action>
      }
      askToArchive="This has an approved plan, which will leave the totals and exports. Archive it?"
    >
      {archivedAt && (
        <p className="notice warning">
          Archived on {when(archivedAt)}. It is left out of the{" "}
          <Link href={`/teams/${team.id}`}>library</Link>, and closed to edits.
        </p>
      )}
      {scenario.whatIf && (
        <div className="notice row">
          This is a what-if copy, so totals and exports leave it out.
          {canEdit(scenario) && <Action run={() => update({ whatIf: false })}>Count it in</Action>}
        </div>
      )}
      {scenario.isOutdated && (
        <div className="notice warning row">
          An earlier release of Backlot worked this out, and its reorder point or yearly cost is wrong.
          {canEdit(scenario) && (
            <Action run={() => update({ message: "Decided again" })}>Decide again</Action>
          )}
        </div>
      )}
      {!scenario.isOutdated && scenario.approvedRevision?.isOutdated && (
        <p className="notice warning">
          The approved plan still has a wrong result from an earlier release. Approve the current version to
          replace it.
        </p>
      )}
      <OnMachines teamId={team.id} scenarioId={id} />
      <nav className="tabs ruled" aria-label="Scenario">
        <NavLink href={base}>Decision</NavLink>
        {canEdit(scenario) && <NavLink href={`${base}/edit`}>Edit</NavLink>}
        <NavLink href={`${base}/history`}>History</NavLink>
        <Link href={`/teams/${team.id}/activity?scenario=${id}`}>Its activity</Link>
        {canSave(team) && <NavLink href={`${base}/fork`}>Make a copy</NavLink>}
      </nav>
      {body()}
    </RecordPage>
  );
}
