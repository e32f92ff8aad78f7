// Machines as a kind of record.
import { listed, quoted } from "../common/phrases.ts";
import { nameKey } from "../records/names.ts";
import { digestOf } from "../records/standing.ts";
import type { Kind } from "../records/types.ts";
import { revisionWriter, standingWriter } from "../records/writers.ts";
import { selectMachines, selectRevisions } from "./rows.ts";
import type { ScheduleInputs, MachineContent } from "./types.ts";

/** What the schedule follows from. */
export function planKeyOf({ hoursPerDay, maxRunsPerItem, pins }: ScheduleInputs): string {
  return digestOf([hoursPerDay, maxRunsPerItem, ...pins.flatMap((pin) => [pin.scenarioId, pin.contentKey])]);
}

function contentKeyOf(content: MachineContent): string {
  return digestOf([content.name, planKeyOf(content)]);
}

function whyNotApprovable({ pins }: MachineContent): string | null {
  const trials = pins.flatMap(({ name, whatIf }) => (whatIf ? quoted(name) : []));
  if (trials.length === 0) return null;
  return `That version plans with a what-if copy: ${listed(trials)}. Count it in or replace it, plan again, and approve that.`;
}

const machines = standingWriter<MachineContent>({
  table: "Machine",
  columns: { nameKey: "text", contentKey: "text" },
  valuesFor: ({ content }) => ({ nameKey: nameKey(content.name), contentKey: contentKeyOf(content) }),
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
    engineVersion: "text",
  },
  valuesFor: ({ content }) => ({
    name: content.name,
    hoursPerDay: content.hoursPerDay,
    maxRunsPerItem: content.maxRunsPerItem,
    // As text, since PostgreSQL would respace an object, and the list of machines searches it.
    pins: JSON.stringify(content.pins),
    annualCost: content.annualCost,
    plannedVersion: content.plannedVersion,
    schedule: content.newSchedule ?? null,
    engineVersion: content.engineVersion,
  }),
});

export const MACHINES: Kind<MachineContent> = {
  table: "Machine",
  noun: "machine",
  select: selectMachines,
  contents: selectRevisions,
  figuresOf: ({ annualCost }) => ({ annualCost, policy: null }),
  contentKeyOf,
  whyNotApprovable,
  writers: { machines, machineRevisions },
};
