import { authorize, roleNeeded } from "../../accounts/access.ts";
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
  return undo(SCENARIOS, { ...bulkTerms(args, context), teamId: team.id, actor }, target as ChangeSet);
}

export const activityResolvers: Resolvers = {
  Mutation: {
    changeSetUndo: (_, args, context) => bulkPayload(undoChangeSet(args, context)),
  },

  Team: {
    activity: ({ id }, { filter, ...request }, { db, caller }) =>
      listActivity(db, caller(), id, request, { ...filter, recordIds: [filter?.scenarioId] }),
  },

  ChangeSet: {
    scenarioCount: ({ kind, recordCount }) => (kind === SCENARIOS.table ? recordCount : 0),
    roleToUndo: ({ permission }) => roleNeeded(permission),
    entries: (changeSet, request, { db }) => listEntries(db, changeSet, request),
  },

  ChangeSetEntry: {
    scenario: ({ kind, recordId }, _, { loadScenario }) =>
      kind === SCENARIOS.table ? loadScenario(recordId) : null,
    revision: ({ kind, step, recordId, version }, _, { loadRevision }) =>
      kind === SCENARIOS.table && step === "SAVE" ? loadRevision({ scenarioId: recordId, version }) : null,
    step: ({ step, approved }) =>
      step === "APPROVAL" ? (approved === null ? "WITHDRAW" : "APPROVE") : (step as "SAVE"),
    approvedAfter: ({ approved }) => approved,
  },

  ChangeSetConnection: { pageInfo },
  ChangeSetEntryConnection: { pageInfo },
};
