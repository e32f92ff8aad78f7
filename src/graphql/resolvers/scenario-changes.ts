import { type Request, setApproved, setArchived } from "../../records/single.ts";
import { editScenarios } from "../../scenarios/bulk/edit.ts";
import type { SelectionRequest } from "../../scenarios/bulk/selection.ts";
import { approveScenarios, archiveScenarios } from "../../scenarios/bulk/standing.ts";
import { SCENARIOS } from "../../scenarios/kind.ts";
import { createScenario, forkScenario, revertScenario, updateScenario } from "../../scenarios/save.ts";
import type { Decided } from "../../scenarios/types.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { bulkPayload, bulkTerms, changingOne } from "./change-payloads.ts";

const one = changingOne<Decided, "scenario">("scenario");

type Selecting = Pick<SelectionRequest, "teamId" | "selection" | "expectedBasis"> & Pick<Request, "dryRun">;

function selecting({ teamId, selection, ...args }: Selecting, context: Context): SelectionRequest {
  return { ...bulkTerms(args, context), teamId, selection, caller: context.caller() };
}

export const scenarioChangeResolvers: Resolvers = {
  Mutation: {
    scenarioCreate: one(createScenario),
    scenarioUpdate: one(updateScenario),
    scenarioRevert: one(revertScenario),
    scenarioFork: one(forkScenario),
    scenarioArchive: one((request, { id }) => setArchived(SCENARIOS, request, id, true)),
    scenarioUnarchive: one((request, { id }) => setArchived(SCENARIOS, request, id, false)),
    scenarioApprove: one((request, { id, version }) => setApproved(SCENARIOS, request, id, version)),
    scenarioUnapprove: one((request, { id }) => setApproved(SCENARIOS, request, id, null)),

    scenariosUpdate: (_, args, context) => bulkPayload(editScenarios(selecting(args, context), args.input)),
    scenariosApprove: (_, args, context) => bulkPayload(approveScenarios(selecting(args, context), true)),
    scenariosUnapprove: (_, args, context) => bulkPayload(approveScenarios(selecting(args, context), false)),
    scenariosArchive: (_, args, context) => bulkPayload(archiveScenarios(selecting(args, context), true)),
    scenariosUnarchive: (_, args, context) => bulkPayload(archiveScenarios(selecting(args, context), false)),
  },
};
