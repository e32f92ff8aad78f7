import { accepted, request } from "../api/request.ts";
import type { MachineCreateInput, MachineUpdateInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";

const Create = graphql(`
  mutation CreateMachine($teamId: ID!, $input: MachineCreateInput!) {
    result: machineCreate(teamId: $teamId, input: $input) {
      machine {
        id
      }
      userErrors {
        field
        message
      }
    }
  }
`);
const Update = graphql(`
  mutation UpdateMachine($id: ID!, $version: Int!, $input: MachineUpdateInput!) {
    result: machineUpdate(id: $id, expectedVersion: $version, input: $input) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Revert = graphql(`
  mutation RevertMachine($id: ID!, $version: Int!, $toVersion: Int!) {
    result: machineRevert(id: $id, expectedVersion: $version, toVersion: $toVersion) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Approve = graphql(`
  mutation ApproveMachine($id: ID!, $version: Int!) {
    result: machineApprove(id: $id, version: $version) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Withdraw = graphql(`
  mutation WithdrawMachine($id: ID!) {
    result: machineUnapprove(id: $id) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Archive = graphql(`
  mutation ArchiveMachine($id: ID!) {
    result: machineArchive(id: $id) {
      userErrors {
        field
        message
      }
    }
  }
`);
const Unarchive = graphql(`
  mutation UnarchiveMachine($id: ID!) {
    result: machineUnarchive(id: $id) {
      userErrors {
        field
        message
      }
    }
  }
`);

interface Versioned {
  id: string;
  version: number;
}

/** Gives the new machine's id. */
export async function create(teamId: string, input: MachineCreateInput): Promise<string> {
  return accepted((await request(Create, { teamId, input })).result).machine?.id ?? "";
}

export async function update({ id, version }: Versioned, input: MachineUpdateInput = {}): Promise<void> {
  accepted((await request(Update, { id, version, input })).result);
}

export async function revert({ id, version }: Versioned, toVersion: number): Promise<void> {
  accepted((await request(Revert, { id, version, toVersion })).result);
}

/** A null version withdraws the approval. */
export async function setApproved(id: string, version: number | null): Promise<void> {
  accepted((await (version === null ? request(Withdraw, { id }) : request(Approve, { id, version }))).result);
}

export async function setArchived(id: string, archived: boolean): Promise<void> {
  accepted((await request(archived ? Archive : Unarchive, { id })).result);
}
