import { perform } from "../api/perform.ts";
import { accepted, request } from "../api/request.ts";
import type { MachineCreateInput, MachineUpdateInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import type { SavedRecord } from "../record/record.ts";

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

/** Gives the new machine's id. */
export async function create(teamId: string, input: MachineCreateInput): Promise<string> {
  return accepted((await request(Create, { teamId, input })).result).machine?.id ?? "";
}

export async function update({ id, version }: SavedRecord, input: MachineUpdateInput = {}): Promise<void> {
  await perform("machineUpdate", { id, expectedVersion: version, input });
}
