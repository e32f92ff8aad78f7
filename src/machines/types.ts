import type { Schedule } from "../engine/machine/index.ts";
import type { Stored, Versioned } from "../records/types.ts";

/** A scenario as it was planned. */
export interface Pin {
  scenarioId: string;
  version: number;
  name: string;
  contentKey: string;
  whatIf: boolean;
}

/** What a schedule is made from. */
export interface ScheduleInputs {
  hoursPerDay: number;
  maxRunsPerItem: number;
  pins: Pin[];
}

/** What each revision keeps. */
export interface MachineContent extends ScheduleInputs {
  name: string;
  annualCost: number;
  /** The version that holds the schedule, which is too large to read or copy with the rest. */
  plannedVersion: number;
  engineVersion: string;
  /** Only on the way to being stored. */
  newSchedule?: Schedule;
}

export type Machine = Stored<MachineContent>;

export type MachineRevision = Versioned<MachineContent>;
