import { type Action, visibleTeam } from "../../accounts/access.ts";
import { type Request, setApproved, setArchived } from "../../records/single.ts";
import { editScenarios } from "../../scenarios/bulk/edit.ts";
import type { SelectionRequest } from "../../scenarios/bulk/selection.ts";
import { approveScenarios, archiveScenarios } from "../../scenarios/bulk/standing.ts";
import { MAX_IDS } from "../../scenarios/filter.ts";
import { SCENARIOS } from "../../scenarios/kind.ts";
import { createScenario, forkScenario, revertScenario, updateScenario } from "../../scenarios/save.ts";
import type { Decided } from "../../scenarios/types.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { fieldsOf, listSize, mayInTeam, type Price, priced, type RawArguments } from "../limits/price.ts";
import { bulkEffort, bulkPayload, bulkRequestOf, changingOne } from "./change-payloads.ts";

const one = changingOne<Decided, "scenario">("scenario");

type Selecting = Pick<SelectionRequest, "teamId" | "selection" | "expectedBasis"> & Pick<Request, "dryRun">;

function selecting({ teamId, selection, ...args }: Selecting, context: Context): SelectionRequest {
  return { ...bulkRequestOf(args, context), teamId, selection, caller: context.caller() };
}

/** Counting further would itself take time, and no larger team gains by it. */
const MAX_COUNTED = 3_000;

function idsIn({ selection }: RawArguments): unknown {
  const { ids, filter } = fieldsOf(selection);
  return ids ?? fieldsOf(filter).ids;
}

/** A filter without ids is priced as if it took the whole team. */
function bulk(action: Action): Price {
  return {
    allow: mayInTeam(action),
    sizes: (args) => listSize("selection.ids", idsIn(args), MAX_IDS, ". Use a filter."),
    async storedSizes({ db, caller }, args) {
      const team = visibleTeam(caller(), String(args.teamId));
      if (!team) return { items: 0 };
      if (idsIn(args) != null) return {};
      const items = await db.reader.scenario.count({
        where: { teamId: team.id },
        orderBy: { changeNumber: "asc" },
        take: MAX_COUNTED,
      });
      return items < MAX_COUNTED ? { items } : {};
    },
    effort: bulkEffort,
  };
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

    scenariosUpdate: priced(bulk("save"), (_, args, context) =>
      bulkPayload(editScenarios(selecting(args, context), args.input)),
    ),
    scenariosApprove: priced(bulk("approve"), (_, args, context) =>
      bulkPayload(approveScenarios(selecting(args, context), true)),
    ),
    scenariosUnapprove: priced(bulk("approve"), (_, args, context) =>
      bulkPayload(approveScenarios(selecting(args, context), false)),
    ),
    scenariosArchive: priced(bulk("save"), (_, args, context) =>
      bulkPayload(archiveScenarios(selecting(args, context), true)),
    ),
    scenariosUnarchive: priced(bulk("save"), (_, args, context) =>
      bulkPayload(archiveScenarios(selecting(args, context), false)),
    ),
  },
};
