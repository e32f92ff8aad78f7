// Who may do what. Every read and write of stored data passes through this file.
import { notFound, Refusal } from "../common/errors.ts";

const ROLES = ["VIEWER", "EDITOR", "OWNER"] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NEEDED = {
  read: "VIEWER",
  save: "EDITOR",
  approve: "OWNER",
  manage: "OWNER",
} as const satisfies Record<string, Role>;
export type Action = keyof typeof ROLE_NEEDED;

export interface Actor {
  id: string;
  name: string;
}

/** A team as one caller sees it. */
export interface Team {
  id: string;
  name: string;
  viewerRole: Role;
}

export interface Caller extends Actor {
  kind: "person" | "token";
  email: string | null;
  isAdministrator: boolean;
  teams: Team[];
}

/** The write scope of people, teams and credentials. A team's scenarios have the team's id as theirs. */
export const ACCOUNTS_SCOPE = "accounts";

export function requireCaller(caller: Caller | null): Caller {
  if (caller) return caller;
  throw new Refusal(
    "UNAUTHENTICATED",
    "This needs credentials. Sign in, or send Authorization: Bearer TOKEN.",
  );
}

export function requirePerson(caller: Caller | null): Caller {
  const person = requireCaller(caller);
  if (person.kind === "person") return person;
  throw new Refusal("FORBIDDEN", "A team token cannot do this. Sign in as a person.");
}

export function requireAdministrator(caller: Caller | null): void {
  if (requireCaller(caller).isAdministrator) return;
  throw new Refusal(
    "FORBIDDEN",
    "This needs the administrator's token, or the one in BACKLOT_METRICS_TOKEN.",
  );
}

export function authorizeCalculation(caller: Caller | null, openToAnyone: boolean): void {
  if (!openToAnyone) requireCaller(caller);
}

/** The team, if the caller may read it. */
export function visibleTeam(caller: Caller | null, teamId: string | undefined): Team | null {
  return requireCaller(caller).teams.find((team) => team.id === teamId) ?? null;
}

/** What the caller asked for, and the argument that named it. */
export interface Subject {
  what: string;
  field: string[];
}

/**
 * Throws unless the caller may take `action` in the team. `teamId` is undefined when the subject does not
 * exist, which an outsider cannot tell from its being another team's.
 */
export function authorize(
  caller: Caller | null,
  action: Action,
  teamId: string | undefined,
  subject: Subject = { what: "team", field: ["teamId"] },
): { actor: Actor; team: Team } {
  const team = visibleTeam(caller, teamId);
  if (!team) throw notFound(subject.what, subject.field);
  const needed = ROLE_NEEDED[action];
  if (ROLES.indexOf(team.viewerRole) < ROLES.indexOf(needed)) {
    throw new Refusal(
      "FORBIDDEN",
      `This needs the ${needed} role, and you have ${team.viewerRole}. Ask an owner.`,
    );
  }
  return { actor: requireCaller(caller), team };
}
