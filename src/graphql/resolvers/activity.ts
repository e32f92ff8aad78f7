import { authorize, roleNeeded } from "../../accounts/access.ts";
import { MACHINES } from "../../machines/kind.ts";
import { findChangeSet, listActivity, listEntries } from "../../records/activity.ts";
import type { BulkOutcome } from "../../records/bulk.ts";
import type { ChangeSet } from "../../records/change-set.ts";
import { undo } from "../../records/undo.ts";
import { SCENARIOS } from "../../scenarios/kind.ts";
import { pageInfo } from "../connection.ts";
import type { Context } from "../context.ts";
import type { MutationChangeSetUndoArgs, Resolvers } from "../generated/resolvers.ts";
import { bulkPayload, bulkTerms } from "./change-payloads.ts";

async function undoChangeSet(
  { id, ...args }: MutationChangeSetUndoArgs,
  context: Context,
): Promise<BulkOutcome> {
  const caller = context.caller();
  const target = await findChangeSet(context.db, caller, id);
  const { actor, team } = authorize(caller, target?.permission ?? "save", target?.teamId, {
    what: "change set",
    field: ["id"],
  });
  const request = { ...bulkTerms(args, context), teamId: team.id, actor };
  const found = target as ChangeSet;
  return found.kind === MACHINES.table ? undo(MACHINES, request, found) : undo(SCENARIOS, request, found);
}

export const activityResolvers: Resolvers = {
  Mutation: {
    changeSetUndo: (_, args, context) => bulkPayload(undoChangeSet(args, context)),
  },

  Team: {
    activity: ({ id }, { filter, ...request }, { db, caller }) =>
      listActivity(db, caller(), id, request, {
        ...filter,
        recordIds: [filter?.scenarioId, filter?.machineId],
      }),
  },

  ChangeSet: {
    scenarioCount: ({ kind, recordCount }) => (kind === SCENARIOS.table ? recordCount : 0),
    machineCount: ({ kind, recordCount }) => (kind === MACHINES.table ? recordCount : 0),
    roleToUndo: ({ permission }) => roleNeeded(permission),
    entries: (changeSet, request, { db }) => listEntries(db, changeSet, request),
  },

  ChangeSetEntry: {
    scenario: ({ kind, recordId }, _, { loadScenario }) =>
      kind === SCENARIOS.table ? loadScenario(recordId) : null,
    revision: ({ kind, step, recordId, version }, _, { loadRevision }) =>
      kind === SCENARIOS.table && step === "SAVE" ? loadRevision({ scenarioId: recordId, version }) : null,
    machine: ({ kind, recordId }, _, { loadMachine }) =>
      kind === MACHINES.table ? loadMachine(recordId) : null,
    machineRevision: ({ kind, step, recordId, version }, _, { loadMachineRevision }) =>
      kind === MACHINES.table && step === "SAVE" ? loadMachineRevision({ id: recordId, version }) : null,
    step: ({ step, approved }) =>
      step === "APPROVAL" ? (approved === null ? "WITHDRAW" : "APPROVE") : (step as "SAVE"),
    approvedAfter: ({ approved }) => approved,
  },

  ChangeSetConnection: { pageInfo },
  ChangeSetEntryConnection: { pageInfo },
};
