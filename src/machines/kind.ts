// Machines as a kind of record.
import { nameKey } from "../records/names.ts";
import type { Kind } from "../records/types.ts";
import { revisionWriter, standingWriter } from "../records/writers.ts";
import { selectMachines, selectRevisions } from "./rows.ts";
import type { MachineContent } from "./types.ts";

const machines = standingWriter<MachineContent>({
  table: "Machine",
  columns: { nameKey: "text" },
  valuesFor: ({ content }) => ({ nameKey: nameKey(content.name) }),
});

const machineRevisions = revisionWriter<MachineContent>("machineId", {
  table: "MachineRevision",
  columns: {
    name: "text",
    hoursPerDay: "real",
    maxRunsPerItem: "integer",
    pins: "text",
    annualCost: "real",
    plannedVersion: "integer",
    schedule: "text",
  },
  valuesFor({ content }) {
    const {
      name,
      hoursPerDay,
      maxRunsPerItem,
      pins,
      annualCost,
      plannedVersion,
      newSchedule = null,
    } = content;
    // As text, since PostgreSQL would respace an object, and the list of machines searches it.
    return {
      name,
      hoursPerDay,
      maxRunsPerItem,
      pins: JSON.stringify(pins),
      annualCost,
      plannedVersion,
      schedule: newSchedule,
    };
  },
});

export const MACHINES: Kind<MachineContent> = {
  table: "Machine",
  noun: "machine",
  select: selectMachines,
  contents: selectRevisions,
  figuresOf: ({ annualCost }) => ({ annualCost, policy: null }),
  writers: { machines, machineRevisions },
};
