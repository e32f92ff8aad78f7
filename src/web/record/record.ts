import { canSave } from "../api/session.ts";
import type { Role } from "../generated/graphql.ts";

/** Also the start of its mutations' names, and of its pages' addresses. */
export type Kind = "scenario" | "machine";

/** What a scenario and a machine have in common. */
export interface SavedRecord {
  id: string;
  name: string;
  version: number;
  team: { id: string; viewerRole: Role };
  archivedAt: string | null;
  approvedAt: string | null;
  approvedBy: { name: string } | null;
  approvedRevision: { version: number } | null;
}

export interface RecordProps {
  kind: Kind;
  record: SavedRecord;
}

export function canEdit({ team, archivedAt }: SavedRecord): boolean {
  return canSave(team) && archivedAt === null;
}

export function canApprove({ team, archivedAt }: SavedRecord): boolean {
  return team.viewerRole === "OWNER" && archivedAt === null;
}
