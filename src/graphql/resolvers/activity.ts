import { authorize, ROLE_NEEDED, visibleTeam } from "../../accounts/access.ts";
import { MACHINES } from "../../machines/kind.ts";
import { findChangeSet, listActivity, listEntries } from "../../records/activity.ts";
import { type BulkOutcome, MAX_REPORTED } from "../../records/bulk.ts";
import type { ChangeSet } from "../../records/change-set.ts";
import { amountIn, type Effect, MAX_EXAMPLES } from "../../records/effect.ts";
import { undo } from "../../records/undo.ts";
import { meanFillRateIn, policyChangesIn, stockValueIn } from "../../scenarios/effect.ts";
import { MAX_IDS } from "../../scenarios/filter.ts";
import { SCENARIOS } from "../../scenarios/kind.ts";
import { pageInfo } from "../connection.ts";
import type { Context } from "../context.ts";
import type { MutationChangeSetUndoArgs, Resolvers } from "../generated/resolvers.ts";
import { EFFORT, items, pageSize, type Price, priced, signedIn } from "../limits/price.ts";
import { bulkEffort, bulkPayload, bulkRequestOf } from "./change-payloads.ts";
import { listPrice } from "./library.ts";
import { MACHINE_ROW } from "./machines.ts";

const UNDO: Price = {
  allow: signedIn,
  sizes: () => ({ items: MAX_IDS }),
  async storedSizes({ db, caller }, { id }) {
    const target = await findChangeSet(db, caller(), String(id));
    return {
      items: target && visibleTeam(caller(), target.teamId) ? Math.min(target.recordCount, MAX_IDS) : 0,
    };
  },
  effort: bulkEffort,
};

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
  const request = { ...bulkRequestOf(args, context), teamId: team.id, actor };
  const found = target as ChangeSet;
  switch (found.kind) {
    case "Scenario":
      return undo(SCENARIOS, request, found);
    case "Machine":
      return undo(MACHINES, request, found);
  }
}

const sumNamed =
  (name: string, fallback = name) =>
  (effect: Effect): number =>
    amountIn(effect, name in effect ? name : fallback);

export const activityResolvers: Resolvers = {
  Mutation: {
    changeSetUndo: priced(UNDO, (_, args, context) => bulkPayload(undoChangeSet(args, context))),
  },

  Team: {
    activity: priced(listPrice(EFFORT.row), ({ id }, { filter, ...request }, { db, caller }) =>
      listActivity(db, caller(), id, request, {
        ...filter,
        recordIds: [filter?.scenarioId, filter?.machineId],
      }),
    ),
  },

  ChangeSet: {
    scenarioCount: ({ kind, recordCount }) => (kind === "Scenario" ? recordCount : 0),
    machineCount: ({ kind, recordCount }) => (kind === "Machine" ? recordCount : 0),
    roleToUndo: ({ permission }) => ROLE_NEEDED[permission],
    entries: priced(
      { sizes: pageSize, effort: (sizes) => EFFORT.query + 100 * sizes.items },
      (changeSet, request, { db }) => listEntries(db, changeSet, request),
    ),
  },

  ChangeSetEntry: {
    scenario: priced({ effort: EFFORT.row }, ({ kind, recordId }, _, { scenarios }) =>
      kind === "Scenario" ? scenarios.record(recordId) : null,
    ),
    revision: priced({ effort: EFFORT.row }, ({ kind, step, recordId, version }, _, { scenarios }) =>
      kind === "Scenario" && step === "SAVE" ? scenarios.revision({ id: recordId, version }) : null,
    ),
    machine: priced(MACHINE_ROW, ({ kind, recordId }, _, { machines }) =>
      kind === "Machine" ? machines.record(recordId) : null,
    ),
    machineRevision: priced(MACHINE_ROW, ({ kind, step, recordId, version }, _, { machines }) =>
      kind === "Machine" && step === "SAVE" ? machines.revision({ id: recordId, version }) : null,
    ),
    step({ step, approved }) {
      if (step === "APPROVAL") return approved === null ? "WITHDRAW" : "APPROVE";
      return step === "FACTS" ? "EDIT" : (step as "SAVE");
    },
    changedSales: ({ facts }) => facts?.includes('"sales"') ?? false,
    approvedAfter: ({ approved }) => approved,
  },

  ChangeSetPayload: { obstacles: priced({ length: MAX_REPORTED }), notes: priced({ length: 2 }) },
  Effect: {
    skippedCount: sumNamed("skippedCount"),
    approvedArchivedCount: sumNamed("approvedArchivedCount"),
    whatIfCount: sumNamed("whatIfCount"),
    annualCostBefore: sumNamed("annualCostBefore"),
    annualCostAfter: sumNamed("annualCostAfter"),
    // A machine's cost has no safety stock, and release 1.1.0 kept none.
    expectedAnnualCostBefore: sumNamed("expectedAnnualCostBefore", "annualCostBefore"),
    expectedAnnualCostAfter: sumNamed("expectedAnnualCostAfter", "annualCostAfter"),
    meanFillRateBefore: (effect) => meanFillRateIn(effect, "Before"),
    meanFillRateAfter: (effect) => meanFillRateIn(effect, "After"),
    stockValueBefore: (effect) => stockValueIn(effect, "Before"),
    stockValueAfter: (effect) => stockValueIn(effect, "After"),
    policyChanges: priced({ length: 6 }, policyChangesIn),
  },
  PolicyChange: { scenarios: priced({ length: MAX_EXAMPLES }) },
  ChangeSetConnection: { nodes: priced({ length: items }), pageInfo },
  ChangeSetEntryConnection: { nodes: priced({ length: items }), pageInfo },
};
