import { MAX_ITEMS, type Schedule } from "../../engine/machine/index.ts";
import { changesBetween } from "../../machines/changes.ts";
import { MACHINES } from "../../machines/kind.ts";
import { listMachines } from "../../machines/list.ts";
import { type MachineRuns, nextRunsOf } from "../../machines/next-runs.ts";
import { createMachine, updateMachine } from "../../machines/save.ts";
import { loadSchedule } from "../../machines/stored.ts";
import type { MachineContent, Pin } from "../../machines/types.ts";
import { present } from "../../records/rows.ts";
import { revertRecord, setApproved, setArchived } from "../../records/single.ts";
import { pageInfo, totalCount } from "../connection.ts";
import type { Context } from "../context.ts";
import type { Resolver, Resolvers } from "../generated/resolvers.ts";
import {
  EFFORT,
  fieldsOf,
  items,
  mayInTeam,
  pageSize,
  type Price,
  priced,
  signedIn,
} from "../limits/price.ts";
import { lineSize, NEXT_RUNS_EFFORT, scheduleEffort } from "./calculations.ts";
import { changingOne } from "./change-payloads.ts";
import { recordResolvers } from "./records.ts";

const one = changingOne<MachineContent, "machine">("machine");

/** A machine's row lists its scenarios. */
const MACHINE_EFFORT = 8 * EFFORT.row;
export const MACHINE_ROW: Price = { effort: MACHINE_EFFORT };

/** An update that names no scenarios is priced as if the machine were full. */
const SAVE: Price = {
  sizes: ({ input }) => lineSize("scenarioIds", fieldsOf(input).scenarioIds),
  effort: (sizes) => EFFORT.row * sizes.items + scheduleEffort(sizes),
};

type OfContent<Result> = Resolver<Result, MachineContent & { id: string }, Context>;

/** What a machine and each of its revisions both have. */
const contentResolvers = {
  items: priced<OfContent<Pin[]>>({ length: MAX_ITEMS }, ({ pins }) => pins),
  itemCount: ({ pins }: MachineContent) => pins.length,
  schedule: priced<OfContent<Schedule>>({ effort: 50_000 }, ({ id, plannedVersion }, _, { db }) =>
    loadSchedule(db, { id, version: plannedVersion }),
  ),
  nextRuns: priced<Resolver<MachineRuns, MachineContent, Context, { horizonDays: number }>>(
    { effort: NEXT_RUNS_EFFORT },
    (machine, { horizonDays }, { db, checkpoint }) =>
      nextRunsOf(db, machine, horizonDays, () => checkpoint("read")),
  ),
  isOutdated: priced<OfContent<boolean>>({ effort: 20 * MAX_ITEMS }, async ({ pins }, _, { hasChanged }) =>
    (await Promise.all(pins.map((pin) => hasChanged(pin)))).includes(true),
  ),
};

const shared = recordResolvers(MACHINES, {
  loaders: ({ machines }) => machines,
  effort: MACHINE_EFFORT,
  changesBetween,
  maxChanges: 3 + 2 * MAX_ITEMS,
});

export const machineResolvers: Resolvers = {
  Query: {
    machine: priced({ ...MACHINE_ROW, allow: signedIn }, (_, { id }, { machines }) => machines.record(id)),
  },

  Mutation: {
    machineCreate: priced({ ...SAVE, allow: mayInTeam("save") }, one(createMachine)),
    machineUpdate: priced({ ...SAVE, allow: signedIn }, one(updateMachine)),
    machineRevert: one((request, args) => revertRecord(MACHINES, request, args)),
    machineArchive: one((request, { id }) => setArchived(MACHINES, request, id, true)),
    machineUnarchive: one((request, { id }) => setArchived(MACHINES, request, id, false)),
    machineApprove: one((request, { id, version }) => setApproved(MACHINES, request, id, version)),
    machineUnapprove: one((request, { id }) => setApproved(MACHINES, request, id, null)),
  },

  Team: {
    machines: priced(
      { sizes: pageSize, effort: (sizes) => EFFORT.query + MACHINE_EFFORT * sizes.items },
      ({ id }, request, { db, caller }) => listMachines(db, caller(), id, request),
    ),
  },

  Machine: { ...shared.record, ...contentResolvers },
  MachineRevision: { ...shared.revision, ...contentResolvers, machine: shared.owner },

  MachineItem: {
    scenario: priced({ effort: EFFORT.row }, async ({ scenarioId }, _, { scenarios }) =>
      present(await scenarios.record(scenarioId)),
    ),
    revision: priced({ effort: EFFORT.row }, async ({ scenarioId, version }, _, { scenarios }) =>
      present(await scenarios.revision({ id: scenarioId, version })),
    ),
    hasChanged: priced({ effort: 20 }, (pin, _, { hasChanged }) => hasChanged(pin)),
  },

  MachineConnection: {
    nodes: priced({ length: items }),
    pageInfo,
    totalCount: priced({ effort: EFFORT.query }, totalCount),
  },

  MachineRevisionConnection: shared.history,
};
