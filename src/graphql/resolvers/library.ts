import { authorize } from "../../accounts/access.ts";
import { invalid, Rejection } from "../../common/errors.ts";
import { decisionOf } from "../../engine/analysis/index.ts";
import {
  hedge,
  InputError,
  POLICIES,
  sweep,
  type Decision,
  type GridInput,
  type Hedge,
  type RangesInput,
  type Sweep,
} from "../../engine/index.ts";
import { PARAMETER_NAMES } from "../../engine/input/index.ts";
import { MAX_TOTALS_POINTS } from "../../engine/sweep/index.ts";
import { historyPage } from "../../records/history.ts";
import { hasChangesToApprove } from "../../records/standing.ts";
import { changesBetween } from "../../scenarios/changes.ts";
import { compare, MAX_COMPARED } from "../../scenarios/compare.ts";
import { MAX_TAGS } from "../../scenarios/content.ts";
import { SCENARIOS } from "../../scenarios/kind.ts";
import { sweepLibrary } from "../../scenarios/library-sweep.ts";
import { listScenarios } from "../../scenarios/list.ts";
import { revisionId } from "../../scenarios/rows.ts";
import { isOutdated } from "../../scenarios/stored.ts";
import { tagTotals, totalsOf } from "../../scenarios/totals.ts";
import type { Revision, Scenario } from "../../scenarios/types.ts";
import { pageInfo, totalCount, type RevisionPage } from "../connection.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import {
  EFFORT,
  fieldsOf,
  items,
  lengthOf,
  pageSize,
  type Price,
  priced,
  signedIn,
} from "../limits/price.ts";
import { present } from "../loaders.ts";
import { gridSizes, HEDGE, points, SWEEP } from "./calculations.ts";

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

/** The parameters, name, description, tags and what-if mark. */
export const CONTENT_FIELDS = PARAMETER_NAMES.length + 4;

const ROW: Price = { effort: EFFORT.row };
const ROWS: Price = { length: items, effort: (sizes) => EFFORT.row * sizes.items };
const SCAN: Price = { scans: true, effort: EFFORT.scan };

/** A page of a list. A filter can make it read the whole team. */
export function listPrice(rowEffort: number): Price {
  const isSelective = ([name, value]: [string, unknown]): boolean =>
    name !== "archived" && value != null && lengthOf(value) !== 0 && value !== "";
  return {
    sizes: pageSize,
    scans: true,
    effort(sizes, { filter, revision }) {
      const readsAll = revision === "APPROVED" || Object.entries(fieldsOf(filter)).some(isSelective);
      return (readsAll ? EFFORT.scan : EFFORT.query) + rowEffort * sizes.items;
    },
  };
}

const LIBRARY_SWEEP: Price = {
  scans: true,
  sizes: (args) => gridSizes(args, MAX_TOTALS_POINTS),
  // As for a team of 100,000 scenarios.
  effort: (sizes) => 10 * EFFORT.scan + 3_000 * points(sizes),
};

export const libraryResolvers: Resolvers = {
  Query: {
    scenario: priced({ ...ROW, allow: signedIn }, (_, { id }, { loadScenario }) => loadScenario(id)),
    compare: priced(
      { effort: EFFORT.query + 2 * MAX_COMPARED * EFFORT.row, allow: signedIn },
      (_, args, { db, caller }) => compare(db, caller(), args.items),
    ),
  },

  Team: {
    scenarios: priced(
      listPrice(EFFORT.row),
      ({ id: teamId }, { filter, revision, ...request }, { db, caller }) =>
        listScenarios(db, caller(), { teamId, filter, revision }, request),
    ),
    summary: priced(
      { ...SCAN, length: POLICIES.length },
      async ({ id: teamId }, { filter }, { db, caller }) =>
        (await totalsOf(db, caller(), { teamId, filter })).policies,
    ),
    totals: priced(SCAN, ({ id: teamId }, view, { db, caller }) =>
      totalsOf(db, caller(), { teamId, ...view }),
    ),
    tags: priced(
      {
        scans: true,
        sizes: pageSize,
        length: items,
        effort: (sizes) => EFFORT.scan + EFFORT.row * sizes.items,
      },
      ({ id: teamId }, { first, ...view }, { db, caller }) =>
        tagTotals(db, caller(), { teamId, ...view }, first),
    ),
    sweep: priced(LIBRARY_SWEEP, ({ id: teamId }, { grid, ...view }, { db, caller, checkpoint }) =>
      sweepLibrary({ db, caller: caller(), checkpoint: () => checkpoint("read") }, { teamId, ...view }, grid),
    ),
  },
  Totals: { policies: priced({ length: POLICIES.length }) },
  LibrarySweep: { points: priced({ length: points }) },

  Scenario: {
    team: ({ teamId }, _, { caller }) => authorize(caller(), "read", teamId).team,
    tags: priced({ length: MAX_TAGS }),
    decision: savedDecision,
    sweep: priced(SWEEP, (scenario, { grid }) => savedSweep(scenario, grid)),
    hedge: priced(HEDGE, (scenario, { ranges }) => savedHedge(scenario, ranges)),
    hasChangesToApprove: (scenario) => hasChangesToApprove(SCENARIOS, scenario),
    isOutdated: priced({ effort: 600 }, isOutdated),
    revisions: priced({ sizes: pageSize, effort: items }, historyPage),
    revision: priced(ROW, ({ id }, { version }, { loadRevision }) =>
      loadRevision({ scenarioId: id, version }),
    ),
    approvedRevision: priced(ROW, ({ id, approvedVersion }, _, { loadRevision }) =>
      approvedVersion === null ? null : loadRevision({ scenarioId: id, version: approvedVersion }),
    ),
    forkedFrom: priced(ROW, ({ forkedFrom }, _, { loadRevision }) => forkedFrom && loadRevision(forkedFrom)),
  },

  Revision: {
    id: revisionId,
    tags: priced({ length: MAX_TAGS }),
    scenario: priced(ROW, async ({ scenarioId }, _, { loadScenario }) =>
      present(await loadScenario(scenarioId)),
    ),
    decision: savedDecision,
    changes: priced({ ...ROW, length: CONTENT_FIELDS }, async (revision, _, { loadRevision }) => {
      const { scenarioId, version } = revision;
      if (version === 1) return [];
      return changesBetween(present(await loadRevision({ scenarioId, version: version - 1 })), revision);
    }),
  },

  ScenarioConnection: {
    nodes: priced({ length: items }),
    edges: priced({ length: items, effort: (sizes) => 5 * sizes.items }, ({ nodes, cursorOf }) =>
      nodes.map((node) => ({ node, cursor: cursorOf(node) })),
    ),
    pageInfo,
    totalCount: priced(SCAN, totalCount),
  },

  RevisionConnection: {
    nodes: priced(ROWS, (page, _, context) => revisionsOf(page, context)),
    edges: priced(ROWS, async (page, _, context) =>
      (await revisionsOf(page, context)).map((node) => ({
        node,
        cursor: page.cursorOf({ id: node.scenarioId, version: node.version }),
      })),
    ),
    pageInfo,
    totalCount,
  },

  Comparison: {
    revisions: priced({ length: MAX_COMPARED }),
    parameterDifferences: priced({ length: PARAMETER_NAMES.length }),
    decisionDifferences: priced({ length: 20 }),
  },
  Difference: { values: priced({ length: MAX_COMPARED }), deltas: priced({ length: MAX_COMPARED }) },
};
