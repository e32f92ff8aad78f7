import { authorize } from "../../accounts/access.ts";
import { invalid, Rejection } from "../../common/errors.ts";
import { decisionOf } from "../../engine/analysis/index.ts";
import {
  hedge,
  InputError,
  sweep,
  type Decision,
  type GridInput,
  type Hedge,
  type RangesInput,
  type Sweep,
} from "../../engine/index.ts";
import { historyPage } from "../../records/history.ts";
import { hasChangesToApprove } from "../../records/standing.ts";
import { changesBetween } from "../../scenarios/changes.ts";
import { compare } from "../../scenarios/compare.ts";
import { sweepLibrary } from "../../scenarios/library-sweep.ts";
import { listScenarios } from "../../scenarios/list.ts";
import { revisionId } from "../../scenarios/rows.ts";
import { tagTotals, totalsOf } from "../../scenarios/totals.ts";
import type { Revision, Scenario } from "../../scenarios/types.ts";
import { pageInfo, totalCount, type RevisionPage } from "../connection.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { present } from "../loaders.ts";

function savedDecision({ parameters, decision: { explanation, ...optimum } }: Scenario | Revision): Decision {
  return decisionOf(parameters, optimum, explanation);
}

function savedSweep({ name, parameters }: Scenario, grid: GridInput): Sweep {
  if (parameters.lostSaleCost !== null) return sweep(parameters, grid);
  const message = `The scenario "${name}" cannot be swept: a sweep needs both backorderCost and lostSaleCost. Save them, or leave it out.`;
  throw new Rejection(
    invalid(["parameters", parameters.backorderCost === null ? "backorderCost" : "lostSaleCost"], message),
  );
}

/** Null for a scenario that lacks a shortage cost which the ranges do not supply. A bad range is still an error. */
function savedHedge({ parameters }: Scenario, ranges: RangesInput): Hedge | null {
  try {
    return hedge(parameters, ranges);
  } catch (error) {
    if (error instanceof InputError && error.problems.every(({ field }) => field[0] === "parameters"))
      return null;
    throw error;
  }
}

async function revisionsOf({ nodes }: RevisionPage, { loadRevision }: Context): Promise<Revision[]> {
  return (await Promise.all(nodes.map(({ id, version }) => loadRevision({ scenarioId: id, version })))).map(
    present,
  );
}

export const libraryResolvers: Resolvers = {
  Query: {
    scenario: (_, { id }, { loadScenario }) => loadScenario(id),
    compare: (_, { items }, { db, caller }) => compare(db, caller(), items),
  },

  Team: {
    scenarios: ({ id: teamId }, { filter, revision, ...request }, { db, caller }) =>
      listScenarios(db, caller(), { teamId, filter, revision }, request),
    summary: async ({ id: teamId }, { filter }, { db, caller }) =>
      (await totalsOf(db, caller(), { teamId, filter })).policies,
    totals: ({ id: teamId }, view, { db, caller }) => totalsOf(db, caller(), { teamId, ...view }),
    tags: ({ id: teamId }, { first, ...view }, { db, caller }) =>
      tagTotals(db, caller(), { teamId, ...view }, first),
    sweep: ({ id: teamId }, { grid, ...view }, { db, caller, checkpoint }) =>
      sweepLibrary({ db, caller: caller(), checkpoint: () => checkpoint("read") }, { teamId, ...view }, grid),
  },

  Scenario: {
    team: ({ teamId }, _, { caller }) => authorize(caller(), "read", teamId).team,
    decision: savedDecision,
    sweep: (scenario, { grid }) => savedSweep(scenario, grid),
    hedge: (scenario, { ranges }) => savedHedge(scenario, ranges),
    hasChangesToApprove: (scenario) => !scenario.whatIf && hasChangesToApprove(scenario),
    revisions: historyPage,
    revision: ({ id }, { version }, { loadRevision }) => loadRevision({ scenarioId: id, version }),
    approvedRevision: ({ id, approvedVersion }, _, { loadRevision }) =>
      approvedVersion === null ? null : loadRevision({ scenarioId: id, version: approvedVersion }),
    forkedFrom: ({ forkedFrom }, _, { loadRevision }) => forkedFrom && loadRevision(forkedFrom),
  },

  Revision: {
    id: revisionId,
    scenario: async ({ scenarioId }, _, { loadScenario }) => present(await loadScenario(scenarioId)),
    decision: savedDecision,
    async changes(revision, _, { loadRevision }) {
      const { scenarioId, version } = revision;
      if (version === 1) return [];
      return changesBetween(present(await loadRevision({ scenarioId, version: version - 1 })), revision);
    },
  },

  ScenarioConnection: {
    edges: ({ nodes, cursorOf }) => nodes.map((node) => ({ node, cursor: cursorOf(node) })),
    pageInfo,
    totalCount,
  },

  RevisionConnection: {
    nodes: (page, _, context) => revisionsOf(page, context),
    edges: async (page, _, context) =>
      (await revisionsOf(page, context)).map((node) => ({
        node,
        cursor: page.cursorOf({ id: node.scenarioId, version: node.version }),
      })),
    pageInfo,
    totalCount,
  },
};
