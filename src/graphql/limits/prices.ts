// What each field costs. A unit is about one value in the response; docs/limits.md gives the rules.
import { QUOTAS } from "../../accounts/quotas.ts";
import { LINES_OF_A_CAUSE } from "../../common/causes.ts";
import { limitExceeded } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { PARAMETER_NAMES } from "../../engine/input/index.ts";
import { FULLY_SEARCHED_ITEMS, MAX_ITEMS, MAX_RUNS, MAX_STOCK_POINTS } from "../../engine/machine/index.ts";
import { MAX_SWEEP_POINTS, MAX_TOTALS_POINTS } from "../../engine/sweep/index.ts";
import { MAX_REPORTED } from "../../records/bulk.ts";
import { checkPageSize } from "../../records/paging.ts";
import { MAX_COMPARED } from "../../scenarios/compare.ts";
import { MAX_TAGS } from "../../scenarios/content.ts";
import { MAX_IDS } from "../../scenarios/filter.ts";
import { FIELDS, MAX_COLUMNS, PREVIEW_ROWS } from "../../spreadsheets/index.ts";

const MAX_BATCH_ITEMS = 10_000;

/** Lengths that a field's arguments fix for the lists at or below it. */
export interface Sizes {
  teams: number;
  items: number;
  betas: number;
  rhos: number;
  /** 1 if a list has a filter that can make it read the whole team. */
  scans: number;
}

/** Arguments as the client sent them. Pricing comes before coercion, which is itself slow on a huge list. */
export type RawArguments = Record<string, unknown>;

export type Amount = number | ((sizes: Sizes) => number);

export interface Price {
  sizes?: (args: RawArguments) => Partial<Sizes>;
  /** Charged once each time the field is resolved. */
  work?: Amount;
  /** Work that makes next to no output. It counts as effort, and not against the cost budget. */
  time?: Amount;
  /** It may read all of a team's scenarios, so an operation runs one such field at a time. */
  scans?: true;
  /** The most items that the field can return. Every list has one. */
  length?: Amount;
  /** Charged for each item or value. 1 by default. */
  each?: number;
}

const STORED_ROW = 150;
const QUERY = 2_000;
/** A query that may read all of a team's scenarios. */
const SCAN = 40_000;
const PASSWORD_HASH = 50_000;
const SWEEP_POINT = 8;
/** Enough that one operation holds one large import. A smaller file is priced by its length. */
const IMPORT = 800_000;
/** The time to read through a team of 100,000 scenarios. */
const SCAN_TIME = 100_000;
/** A commit, with its wait for the disk. */
const WRITE_TIME = 4_000;
/** The search for each parameter's nearest switch, under lot limits. */
const SENSITIVITY_TIME = 600;
/** The search for a reorder point. */
const SAFETY_TIME = 40;
const HEDGE_TIME = 5_000;
/** The search for a schedule, for each of its items. */
const SCHEDULE_TIME = 250_000;
/** A machine's row lists its scenarios. */
const STORED_MACHINE = 600;
const STORED_SCHEDULE = 20_000;
/** Reading, deciding and writing one scenario of a bulk action. */
const BULK_ROW_TIME = 200;
/** Its temporary tables. It also keeps such an action off the serving thread. */
const BULK_TIME = 20_000;
/** One point of a library's sweep, for a team of 100,000 scenarios. */
const LIBRARY_POINT_TIME = 3_000;
const DEFAULT_BETA_COUNT = 101;

/** The parameters, name, description, tags and what-if mark. */
const CONTENT_FIELDS = PARAMETER_NAMES.length + 4;

const items = (sizes: Sizes): number => sizes.items;
const points = ({ betas, rhos }: Sizes): number => betas * rhos;
const column: Price = { length: ({ betas }) => betas };
const row: Price = { each: STORED_ROW };
const sweep: Price = { sizes: gridSizes, work: (sizes) => SWEEP_POINT * points(sizes) };
const scan: Price = { scans: true, work: SCAN, time: SCAN_TIME };
/** A filter, or an undo, is priced as if it took 100,000 scenarios. */
const bulk: Price = {
  sizes: selectionSize,
  work: QUERY,
  time: ({ items }) => BULK_TIME + BULK_ROW_TIME * items,
};
const list: Price = {
  sizes: listSizes,
  scans: true,
  work: (sizes) => QUERY + STORED_ROW * sizes.items,
  time: ({ scans }) => scans * SCAN_TIME,
};
const scheduleTime = ({ items }: Sizes): number => SCHEDULE_TIME * Math.min(items, FULLY_SEARCHED_ITEMS);
/** An update that names no scenarios is priced as if the machine were full. */
const machineSave: Price = {
  sizes: ({ input }) => lineSize("scenarioIds", (input as RawArguments | undefined)?.scenarioIds),
  work: (sizes) => QUERY + STORED_ROW * sizes.items,
  time: scheduleTime,
};
const machineRow: Price = { each: STORED_MACHINE };
const machineContent: Record<string, Price> = {
  items: { length: MAX_ITEMS },
  isOutdated: { work: 20 * MAX_ITEMS },
  schedule: { work: STORED_SCHEDULE },
};
const passwordCheck: Price = { work: PASSWORD_HASH };

export const PRICES: Record<string, Price> = {
  "Query.decideMany": { sizes: batchSize, length: items, each: 20, time: ({ items }) => SAFETY_TIME * items },
  "Query.hedge": { time: HEDGE_TIME },
  "Scenario.hedge": { time: HEDGE_TIME },
  "Hedge.points": { length: 41 },
  "Hedge.explanation": { each: 10 },
  "Query.sweep": sweep,
  "Query.scenario": row,
  "Query.compare": { work: QUERY + 2 * MAX_COMPARED * STORED_ROW },
  "Query.invitationOffer": { work: QUERY },

  "Mutation.scenariosImport": {
    sizes: fileSize,
    work: ({ items }) => Math.min(IMPORT, 20_000 + items),
    time: ({ items }) => 8 * Math.min(items, 3 * IMPORT),
  },
  "Mutation.scenariosUpdate": bulk,
  "Mutation.scenariosApprove": bulk,
  "Mutation.scenariosUnapprove": bulk,
  "Mutation.scenariosArchive": bulk,
  "Mutation.scenariosUnarchive": bulk,
  "Mutation.changeSetUndo": bulk,
  "Mutation.accountSetUp": passwordCheck,
  "Mutation.accountSignIn": passwordCheck,
  "Mutation.accountChangePassword": passwordCheck,
  "Mutation.invitationAccept": passwordCheck,

  "Decision.alternatives": { length: 3 },
  "Decision.explanation": { each: 10 },
  "Decision.procedures": { length: 7 },
  "Decision.timeline": { length: 36 },
  "Decision.sensitivity": { length: 8, each: 10, time: SENSITIVITY_TIME },
  "ProcedureVerdict.steps": { length: 4, each: 2 },
  "DecisionResult.errors": { length: 4 },
  "UserError.field": { length: 3 },

  "Sweep.points": { length: points },
  "Sweep.series": { length: ({ rhos }) => rhos, each: 50 },
  "SweepSeries.segments": { length: 2 },
  "SweepSeries.beta": column,
  "SweepSeries.policy": column,
  "SweepSeries.totalCost": column,
  "SweepSeries.cycleTime": column,
  "SweepSeries.fillRate": column,
  "SweepSeries.lotSize": column,

  "Viewer.teams": { length: ({ teams }) => teams },
  "Team.scenarios": list,
  "Team.summary": { ...scan, length: 3 },
  "Team.totals": scan,
  "Totals.policies": { length: 3 },
  "Team.tags": { ...scan, sizes: pageSize, length: items, each: STORED_ROW },
  "Team.sweep": {
    ...scan,
    sizes: (args) => gridSizes(args, MAX_TOTALS_POINTS),
    time: (sizes) => 10 * SCAN_TIME + LIBRARY_POINT_TIME * points(sizes),
  },
  "LibrarySweep.points": { length: points },
  "Team.activity": list,
  "ChangeSetConnection.nodes": { length: items },
  "ChangeSet.entries": { sizes: pageSize, work: (sizes) => QUERY + 20 * sizes.items },
  "ChangeSetEntryConnection.nodes": { length: items },
  "ChangeSetEntry.scenario": row,
  "ChangeSetEntry.revision": row,
  "ChangeSetPayload.obstacles": { length: MAX_REPORTED },
  "ChangeSetPayload.notes": { length: 2 },
  "Effect.policyChanges": { length: 6 },
  "Team.members": { work: QUERY, length: QUOTAS["members in a team"] },
  "Team.tokens": { work: QUERY, length: QUOTAS["tokens in a team"] },
  "Team.invitations": { work: QUERY, length: QUOTAS["open invitations in a team"] },
  "ScenarioConnection.nodes": { length: items },
  "ScenarioConnection.edges": { length: items, each: 5 },
  "ScenarioConnection.totalCount": scan,

  "Scenario.description": { each: 10 },
  "Scenario.tags": { length: MAX_TAGS },
  "Scenario.sweep": sweep,
  "Scenario.revisions": { sizes: pageSize, work: items },
  "Scenario.revision": row,
  "Scenario.approvedRevision": row,
  "Scenario.forkedFrom": row,
  "RevisionConnection.nodes": { length: items, each: STORED_ROW },
  "RevisionConnection.edges": { length: items, each: STORED_ROW },
  "Revision.scenario": row,
  "Revision.description": { each: 10 },
  "Revision.tags": { length: MAX_TAGS },
  "Revision.changes": { work: STORED_ROW, length: CONTENT_FIELDS },

  "Query.schedule": { sizes: (args) => lineSize("items", args.items), time: scheduleTime },
  "Schedule.runs": { length: MAX_RUNS },
  "Schedule.items": { length: MAX_ITEMS },
  "Schedule.explanation": { each: 50 },
  "ScheduledItem.stock": { length: MAX_STOCK_POINTS },
  "Query.machine": machineRow,
  "Mutation.machineCreate": machineSave,
  "Mutation.machineUpdate": machineSave,
  "Team.machines": { sizes: pageSize, work: (sizes) => QUERY + STORED_MACHINE * sizes.items },
  "MachineConnection.nodes": { length: items },
  "MachineConnection.totalCount": { work: QUERY },
  ...Object.fromEntries(
    ["Machine", "MachineRevision"].flatMap((type) =>
      Object.entries(machineContent).map(([field, price]) => [`${type}.${field}`, price]),
    ),
  ),
  "Machine.revisions": { sizes: pageSize, work: items },
  "Machine.revision": machineRow,
  "Machine.approvedRevision": machineRow,
  "MachineRevisionConnection.nodes": { length: items, each: STORED_MACHINE },
  "MachineRevision.machine": machineRow,
  "MachineRevision.changes": { work: STORED_MACHINE, length: 3 + 2 * MAX_ITEMS },
  "MachineItem.scenario": row,
  "MachineItem.revision": row,
  "MachineItem.hasChanged": { each: 20 },
  "ChangeSetEntry.machine": machineRow,
  "ChangeSetEntry.machineRevision": machineRow,

  "Comparison.revisions": { length: MAX_COMPARED },
  "Comparison.parameterDifferences": { length: PARAMETER_NAMES.length },
  "Comparison.decisionDifferences": { length: 20 },
  "Difference.values": { length: MAX_COMPARED },
  "Difference.deltas": { length: MAX_COMPARED },

  "ScenariosImportPayload.headers": { length: MAX_COLUMNS },
  "ImportPreview.columns": { length: MAX_COLUMNS },
  "ImportPreview.rows": { length: PREVIEW_ROWS },
  "ImportPreviewRow.cells": { length: MAX_COLUMNS },
  "ImportChoices.columns": { length: MAX_COLUMNS },
  "ImportChoices.values": { length: FIELDS.length },
  "ImportReport.errorGroups": { length: MAX_REPORTED },
  "ImportErrorGroup.lines": { length: LINES_OF_A_CAUSE },
  "ImportReport.skippedNames": { length: MAX_REPORTED },
  "ImportReport.columns": { length: MAX_COLUMNS },
  "ImportReport.notes": { length: 30 },
  "ImportReport.rowErrors": { length: MAX_REPORTED },
  "ImportReport.rows": { length: MAX_REPORTED },
  "ImportRow.changes": { length: CONTENT_FIELDS },

  "__Schema.types": { length: 150 },
};

const known = new WeakMap<object, Price>();

export function priceOf(parent: { name: string }, field: { name: string }): Price {
  let price = known.get(field);
  if (!price) {
    price = {
      ...(parent.name === "Mutation" && field.name !== "__typename" && { time: WRITE_TIME }),
      ...PRICES[`${parent.name}.${field.name}`],
    };
    known.set(field, price);
  }
  return price;
}

/** For `userErrors` and introspection, whose lists no argument can lengthen. */
export const DEFAULT_LIST_LENGTH = 15;

/** GraphQL takes a lone value for a list of one. */
function lengthOf(list: unknown): number | undefined {
  if (list == null) return undefined;
  return Array.isArray(list) ? list.length : 1;
}

/** What is not a count fails later, in coercion or in the resolver, before any work is done. */
function countOf(value: unknown): number {
  return typeof value === "number" && value > 0 ? value : 0;
}

function pageSize({ first }: RawArguments): Partial<Sizes> {
  checkPageSize(countOf(first));
  return { items: countOf(first) };
}

function listSizes(args: RawArguments): Partial<Sizes> {
  const isSelective = Object.entries(args.filter ?? {}).some(
    ([name, value]) => name !== "archived" && value != null && lengthOf(value) !== 0 && value !== "",
  );
  return { ...pageSize(args), scans: Number(isSelective || args.revision === "APPROVED") };
}

function selectionSize({ selection }: RawArguments): Partial<Sizes> {
  const count = lengthOf((selection as RawArguments | undefined)?.ids) ?? MAX_IDS;
  if (count <= MAX_IDS) return { items: count };
  throw limitExceeded(
    `selection.ids has ${grouped(count)}, and the limit is ${grouped(MAX_IDS)}. Use a filter.`,
  );
}

function fileSize({ input }: RawArguments): Partial<Sizes> {
  const { file } = (input ?? {}) as RawArguments;
  return { items: typeof file === "string" ? file.length : 0 };
}

function batchSize(args: RawArguments): Partial<Sizes> {
  const count = lengthOf(args.items) ?? 0;
  if (count <= MAX_BATCH_ITEMS) return { items: count };
  throw limitExceeded(
    `items has ${grouped(count)}, and the limit is ${grouped(MAX_BATCH_ITEMS)}. Send several batches.`,
  );
}

function lineSize(name: string, list: unknown): Partial<Sizes> {
  const count = lengthOf(list) ?? MAX_ITEMS;
  if (count <= MAX_ITEMS) return { items: count };
  throw limitExceeded(
    `${name} has ${grouped(count)}, and the limit is ${MAX_ITEMS} on one machine. Plan fewer together.`,
  );
}

function gridSizes(args: RawArguments, maxPoints = MAX_SWEEP_POINTS): Partial<Sizes> {
  const grid = (args.grid ?? {}) as RawArguments;
  const betas = lengthOf(grid.betas) ?? countOf(grid.betaCount ?? DEFAULT_BETA_COUNT);
  const rhos = lengthOf(grid.rhos) ?? 1;
  if (betas * rhos <= maxPoints) return { betas, rhos };
  throw limitExceeded(
    `grid has ${grouped(betas * rhos)} points, and the limit is ${grouped(maxPoints)}. Use fewer betas or rhos.`,
  );
}
