import {
  createScenario,
  forkScenario,
  revertScenario,
  updateScenario,
  VersionConflict,
} from "../../scenarios/save.ts";
import { approveScenario, setArchived } from "../../scenarios/status.ts";
import type { Scenario } from "../../scenarios/types.ts";
import type { Resolvers, ResolversParentTypes } from "../generated/resolvers.ts";
import { userErrorsOf } from "./payload.ts";

async function scenarioPayload(change: Promise<Scenario>): Promise<ResolversParentTypes["ScenarioPayload"]> {
  try {
    return { scenario: await change, userErrors: [] };
  } catch (error) {
    return {
      scenario: error instanceof VersionConflict ? error.current : null,
      userErrors: userErrorsOf(error),
    };
  }
}

export const scenarioChangeResolvers: Resolvers = {
  Mutation: {
    scenarioCreate: (_, args, { db, caller }) => scenarioPayload(createScenario(db, caller(), args)),
    scenarioUpdate: (_, args, { db, caller }) => scenarioPayload(updateScenario(db, caller(), args)),
    scenarioRevert: (_, args, { db, caller }) => scenarioPayload(revertScenario(db, caller(), args)),
    scenarioFork: (_, args, { db, caller }) => scenarioPayload(forkScenario(db, caller(), args)),
    scenarioArchive: (_, { id }, { db, caller }) => scenarioPayload(setArchived(db, caller(), id, true)),
    scenarioUnarchive: (_, { id }, { db, caller }) => scenarioPayload(setArchived(db, caller(), id, false)),
    scenarioApprove: (_, args, { db, caller }) => scenarioPayload(approveScenario(db, caller(), args)),
  },
};
