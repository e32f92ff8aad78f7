import { accepted, request } from "../api/request.ts";
import { canSave } from "../api/session.ts";
import type { OpenedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";

const Approve = graphql(`
  mutation Approve($id: ID!, $version: Int!) {
    result: scenarioApprove(id: $id, version: $version) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Withdraw = graphql(`
  mutation WithdrawApproval($id: ID!) {
    result: scenarioUnapprove(id: $id) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Mark = graphql(`
  mutation Mark($id: ID!, $version: Int!, $input: ScenarioUpdateInput!) {
    result: scenarioUpdate(id: $id, expectedVersion: $version, input: $input) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Archive = graphql(`
  mutation Archive($id: ID!) {
    result: scenarioArchive(id: $id) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Unarchive = graphql(`
  mutation Unarchive($id: ID!) {
    result: scenarioUnarchive(id: $id) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Revert = graphql(`
  mutation Revert($id: ID!, $version: Int!, $toVersion: Int!) {
    result: scenarioRevert(id: $id, expectedVersion: $version, toVersion: $toVersion) {
      userErrors {
        field
        message
      }
    }
  }
`);

export function canEdit({ team, archivedAt }: OpenedFragment): boolean {
  return canSave(team) && archivedAt === null;
}

export function canApprove(
  { team, archivedAt, approvedRevision, whatIf }: OpenedFragment,
  version: number,
): boolean {
  return (
    team.viewerRole === "OWNER" && archivedAt === null && !whatIf && approvedRevision?.version !== version
  );
}

export async function approve(id: string, version: number): Promise<void> {
  accepted((await request(Approve, { id, version })).result);
}

export async function withdraw(id: string): Promise<void> {
  accepted((await request(Withdraw, { id })).result);
}

export async function setWhatIf({ id, version }: OpenedFragment, whatIf: boolean): Promise<void> {
  accepted((await request(Mark, { id, version, input: { whatIf } })).result);
}

export async function decideAgain({ id, version }: OpenedFragment): Promise<void> {
  accepted((await request(Mark, { id, version, input: { message: "Decided again" } })).result);
}

export async function setArchived(id: string, archived: boolean): Promise<void> {
  accepted((await request(archived ? Archive : Unarchive, { id })).result);
}

export async function revert({ id, version }: OpenedFragment, toVersion: number): Promise<void> {
  accepted((await request(Revert, { id, version, toVersion })).result);
}
