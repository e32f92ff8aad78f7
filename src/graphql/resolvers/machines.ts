import { authorize } from "../../accounts/access.ts";
import type { Schedule } from "../../engine/index.ts";
import { changesBetween } from "../../machines/changes.ts";
import { MACHINES } from "../../machines/kind.ts";
import { listMachines } from "../../machines/list.ts";
import { createMachine, updateMachine } from "../../machines/save.ts";
import type { Machine, MachineContent, MachineRevision } from "../../machines/types.ts";
import { historyPage } from "../../records/history.ts";
import { revertRecord, setApproved, setArchived } from "../../records/single.ts";
import { hasChangesToApprove } from "../../records/standing.ts";
import { versionId } from "../../records/types.ts";
import { pageInfo, totalCount } from "../connection.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { present } from "../loaders.ts";
import { changingOne } from "./change-payloads.ts";

const one = changingOne<MachineContent, "machine">("machine");

/** What a machine and each of its revisions both have. */
const contentResolvers = {
  items: ({ pins }: MachineContent) => pins,
  itemCount: ({ pins }: MachineContent) => pins.length,
  schedule: (
    { id, plannedVersion }: Machine | MachineRevision,
    _: unknown,
    { loadSchedule }: Context,
  ): Promise<Schedule> => loadSchedule({ id, version: plannedVersion }),
  isOutdated: async ({ pins }: MachineContent, _: unknown, { hasChanged }: Context): Promise<boolean> =>
    (await Promise.all(pins.map((pin) => hasChanged(pin)))).includes(true),
};

export const machineResolvers: Resolvers = {
  Query: {
    machine: (_, { id }, { loadMachine }) => loadMachine(id),
  },

  Mutation: {
    machineCreate: one(createMachine),
    machineUpdate: one(updateMachine),
    machineRevert: one((request, args) => revertRecord(MACHINES, request, args)),
    machineArchive: one((request, { id }) => setArchived(MACHINES, request, id, true)),
    machineUnarchive: one((request, { id }) => setArchived(MACHINES, request, id, false)),
    machineApprove: one((request, { id, version }) => setApproved(MACHINES, request, id, version)),
    machineUnapprove: one((request, { id }) => setApproved(MACHINES, request, id, null)),
  },

  Team: {
    machines: ({ id }, request, { db, caller }) => listMachines(db, caller(), id, request),
  },

  Machine: {
    ...contentResolvers,
    team: ({ teamId }, _, { caller }) => authorize(caller(), "read", teamId).team,
    hasChangesToApprove,
    revisions: historyPage,
    revision: ({ id, version: latest }, { version }, { loadMachineRevision }) =>
      version >= 1 && version <= latest ? loadMachineRevision({ id, version }) : null,
    approvedRevision: ({ id, approvedVersion }, _, { loadMachineRevision }) =>
      approvedVersion === null ? null : loadMachineRevision({ id, version: approvedVersion }),
  },

  MachineRevision: {
    ...contentResolvers,
    id: versionId,
    machine: async ({ id }, _, { loadMachine }) => present(await loadMachine(id)),
    async changes(revision, _, { loadMachineRevision }) {
      const { id, version } = revision;
      return version === 1
        ? []
        : changesBetween(await loadMachineRevision({ id, version: version - 1 }), revision);
    },
  },

  MachineItem: {
    scenario: async ({ scenarioId }, _, { loadScenario }) => present(await loadScenario(scenarioId)),
    revision: async ({ scenarioId, version }, _, { loadRevision }) =>
      present(await loadRevision({ scenarioId, version })),
    hasChanged: (pin, _, { hasChanged }) => hasChanged(pin),
  },

  MachineConnection: { pageInfo, totalCount },

  MachineRevisionConnection: {
    nodes: ({ nodes }, _, { loadMachineRevision }) => nodes.map((key) => loadMachineRevision(key)),
    pageInfo,
    totalCount,
  },
};
