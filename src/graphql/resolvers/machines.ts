import { authorize } from "../../accounts/access.ts";
import { MAX_ITEMS, type Schedule } from "../../engine/machine/index.ts";
import { changesBetween } from "../../machines/changes.ts";
import { MACHINES } from "../../machines/kind.ts";
import { listMachines } from "../../machines/list.ts";
import { createMachine, updateMachine } from "../../machines/save.ts";
import type { MachineContent, Pin } from "../../machines/types.ts";
import { historyPage } from "../../records/history.ts";
import { revertRecord, setApproved, setArchived } from "../../records/single.ts";
import { hasChangesToApprove } from "../../records/standing.ts";
import { versionId } from "../../records/types.ts";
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
import { present } from "../loaders.ts";
import { lineSize, scheduleEffort } from "./calculations.ts";
import { changingOne } from "./change-payloads.ts";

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
  schedule: priced<OfContent<Schedule>>({ effort: 50_000 }, ({ id, plannedVersion }, _, { loadSchedule }) =>
    loadSchedule({ id, version: plannedVersion }),
  ),
  isOutdated: priced<OfContent<boolean>>({ effort: 20 * MAX_ITEMS }, async ({ pins }, _, { hasChanged }) =>
    (await Promise.all(pins.map((pin) => hasChanged(pin)))).includes(true),
  ),
};

export const machineResolvers: Resolvers = {
  Query: {
    machine: priced({ ...MACHINE_ROW, allow: signedIn }, (_, { id }, { loadMachine }) => loadMachine(id)),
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

  Machine: {
    ...contentResolvers,
    team: ({ teamId }, _, { caller }) => authorize(caller(), "read", teamId).team,
    hasChangesToApprove: (machine) => hasChangesToApprove(MACHINES, machine),
    revisions: priced({ sizes: pageSize, effort: items }, historyPage),
    revision: priced(MACHINE_ROW, ({ id, version: latest }, { version }, { loadMachineRevision }) =>
      version >= 1 && version <= latest ? loadMachineRevision({ id, version }) : null,
    ),
    approvedRevision: priced(MACHINE_ROW, ({ id, approvedVersion }, _, { loadMachineRevision }) =>
      approvedVersion === null ? null : loadMachineRevision({ id, version: approvedVersion }),
    ),
  },

  MachineRevision: {
    ...contentResolvers,
    id: versionId,
    machine: priced(MACHINE_ROW, async ({ id }, _, { loadMachine }) => present(await loadMachine(id))),
    changes: priced(
      { ...MACHINE_ROW, length: 3 + 2 * MAX_ITEMS },
      async (revision, _, { loadMachineRevision }) => {
        const { id, version } = revision;
        if (version === 1) return [];
        return changesBetween(await loadMachineRevision({ id, version: version - 1 }), revision);
      },
    ),
  },

  MachineItem: {
    scenario: priced({ effort: EFFORT.row }, async ({ scenarioId }, _, { loadScenario }) =>
      present(await loadScenario(scenarioId)),
    ),
    revision: priced({ effort: EFFORT.row }, async ({ scenarioId, version }, _, { loadRevision }) =>
      present(await loadRevision({ scenarioId, version })),
    ),
    hasChanged: priced({ effort: 20 }, (pin, _, { hasChanged }) => hasChanged(pin)),
  },

  MachineConnection: {
    nodes: priced({ length: items }),
    pageInfo,
    totalCount: priced({ effort: EFFORT.query }, totalCount),
  },

  MachineRevisionConnection: {
    nodes: priced(
      { length: items, effort: (sizes) => MACHINE_EFFORT * sizes.items },
      ({ nodes }, _, { loadMachineRevision }) => nodes.map((key) => loadMachineRevision(key)),
    ),
    pageInfo,
    totalCount,
  },
};
