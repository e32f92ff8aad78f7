import type { Actor } from "../accounts/access.ts";
import type { Schedule } from "../engine/machine/index.ts";
import type { Stored, VersionKey } from "../records/types.ts";
import type { RevisionKey } from "../scenarios/types.ts";

/** A scenario as it was planned. */
export interface Pin extends RevisionKey {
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

export interface MachineRevision extends MachineContent, VersionKey {
  teamId: string;
  message: string | null;
  author: Actor;
  createdAt: Date;
}
