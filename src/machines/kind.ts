// Machines as a kind of record.
import { digestOf } from "../common/ids.ts";
import { listed, quoted } from "../common/phrases.ts";
import { columnList, type Row } from "../db/columns.ts";
import { nameKey } from "../records/names.ts";
import type { Kind, VersionKey } from "../records/types.ts";
import { revisionWriter, standingWriter } from "../records/writers.ts";
import type { ScheduleInputs, MachineContent, Pin } from "./types.ts";

export function pinOf({ id, version, name, contentKey, whatIf }: VersionKey & Omit<Pin, "scenarioId">): Pin {
  return { scenarioId: id, version, name, contentKey, whatIf };
}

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

const machines = standingWriter<MachineContent, "Machine">({
  table: "Machine",
  columns: { nameKey: "text", contentKey: "text" },
  valuesFor: ({ content }) => ({ nameKey: nameKey(content.name), contentKey: contentKeyOf(content) }),
});

const machineRevisions = revisionWriter<MachineContent, "MachineRevision">("machineId", {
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
    ...content,
    // As text, since PostgreSQL would respace an object, and the list of machines searches it.
    pins: JSON.stringify(content.pins),
    schedule: content.newSchedule ?? null,
  }),
});

const CONTENT_FIELDS = [
  "name",
  "hoursPerDay",
  "maxRunsPerItem",
  "pins",
  "annualCost",
  "plannedVersion",
  "engineVersion",
] as const;

function decode(row: Pick<Row<"MachineRevision">, (typeof CONTENT_FIELDS)[number]>): MachineContent {
  const { name, hoursPerDay, maxRunsPerItem, annualCost, plannedVersion, engineVersion } = row;
  const pins = JSON.parse(row.pins) as Pin[];
  return { name, hoursPerDay, maxRunsPerItem, annualCost, plannedVersion, engineVersion, pins };
}

export const MACHINES: Kind<MachineContent> = {
  table: "Machine",
  noun: "machine",
  revisionTable: "MachineRevision",
  owner: "machineId",
  contentColumns: columnList<"MachineRevision">("r", CONTENT_FIELDS),
  decode,
  effectOf: (before, after) => ({
    annualCostBefore: before?.annualCost ?? 0,
    annualCostAfter: after?.annualCost ?? 0,
  }),
  contentKeyOf,
  whyNotApprovable,
  writers: { machines, machineRevisions },
};
