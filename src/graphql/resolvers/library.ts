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
import { present } from "../../records/rows.ts";
import { changesBetween } from "../../scenarios/changes.ts";
import { compare, MAX_COMPARED } from "../../scenarios/compare.ts";
import { MAX_TAGS } from "../../scenarios/content.ts";
import { SCENARIOS } from "../../scenarios/kind.ts";
import { sweepLibrary } from "../../scenarios/library-sweep.ts";
import { isIndexed, listScenarios } from "../../scenarios/list.ts";
import { planChange } from "../../scenarios/plan-change.ts";
import { isOutdated } from "../../scenarios/stored.ts";
import { tagTotals, totalsOf } from "../../scenarios/totals.ts";
import type { Revision, Scenario } from "../../scenarios/types.ts";
import { pageInfo, totalCount } from "../connection.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import {
  EFFORT,
  fieldsOf,
  items,
  lengthOf,
  pageSize,
  type Price,
  priced,
  SCAN,
  signedIn,
} from "../limits/price.ts";
import { gridSizes, HEDGE, points, SWEEP } from "./calculations.ts";
import { recordResolvers } from "./records.ts";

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

/** The parameters, name, description, tags, supplier and what-if mark. */
export const CONTENT_FIELDS = PARAMETER_NAMES.length + 5;

const ROW: Price = { effort: EFFORT.row };

/** A page of a list. A filter can make it read the whole team. */
export function listPrice(rowEffort: number): Price {
  const isSelective = ([name, value]: [string, unknown]): boolean =>
    name !== "archived" && value != null && lengthOf(value) !== 0 && value !== "";
  return {
    sizes: pageSize,
    scans: true,
    effort(sizes, { filter, revision, orderBy }) {
      const readsAll =
        (typeof orderBy === "string" && !isIndexed(orderBy)) ||
        revision === "APPROVED" ||
        Object.entries(fieldsOf(filter)).some(isSelective);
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

const shared = recordResolvers(SCENARIOS, {
  loaders: ({ scenarios }) => scenarios,
  effort: EFFORT.row,
  changesBetween,
  maxChanges: CONTENT_FIELDS,
});

export const libraryResolvers: Resolvers = {
  Query: {
    scenario: priced({ ...ROW, allow: signedIn }, (_, { id }, { scenarios }) => scenarios.record(id)),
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
      ({ id: teamId }, { first, search, ...view }, { db, caller }) =>
        tagTotals(db, caller(), { teamId, ...view }, { first, search }),
    ),
    sweep: priced(LIBRARY_SWEEP, ({ id: teamId }, { grid, ...view }, { db, caller, checkpoint }) =>
      sweepLibrary({ db, caller: caller(), checkpoint: () => checkpoint("read") }, { teamId, ...view }, grid),
    ),
  },
  Totals: { policies: priced({ length: POLICIES.length }) },
  LibrarySweep: { points: priced({ length: points }) },

  Scenario: {
    ...shared.record,
    tags: priced({ length: MAX_TAGS }),
    decision: savedDecision,
    sweep: priced(SWEEP, (scenario, { grid }) => savedSweep(scenario, grid)),
    hedge: priced(HEDGE, (scenario, { ranges }) => savedHedge(scenario, ranges)),
    isOutdated: priced({ effort: 600 }, isOutdated),
    planChange: priced(ROW, async ({ id, approvedVersion: version, decision }, _, { scenarios }) =>
      version === null
        ? null
        : planChange(present(await scenarios.revision({ id, version })).decision, decision),
    ),
    forkedFrom: priced(
      ROW,
      ({ forkedFrom }, _, { scenarios }) => forkedFrom && scenarios.revision(forkedFrom),
    ),
  },

  Revision: {
    ...shared.revision,
    scenario: shared.owner,
    isOutdated: priced({ effort: 600 }, isOutdated),
    tags: priced({ length: MAX_TAGS }),
    decision: savedDecision,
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
    ...shared.history,
    edges: priced(
      { length: items, effort: (sizes) => EFFORT.row * sizes.items },
      ({ nodes, cursorOf }, _, { scenarios }) =>
        nodes.map(async (key) => ({ node: present(await scenarios.revision(key)), cursor: cursorOf(key) })),
    ),
  },

  Comparison: {
    revisions: priced({ length: MAX_COMPARED }),
    parameterDifferences: priced({ length: PARAMETER_NAMES.length }),
    decisionDifferences: priced({ length: 22 }),
  },
  Difference: { values: priced({ length: MAX_COMPARED }), deltas: priced({ length: MAX_COMPARED }) },
};
