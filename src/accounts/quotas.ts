import { limitExceeded } from "../common/errors.ts";

/** These lists come whole, without paging, so each has a largest size. */
export const QUOTAS = {
  "teams for one person": 100,
  "members in a team": 500,
  "tokens in a team": 500,
  "open invitations in a team": 500,
} as const;

export function requireRoom(list: keyof typeof QUOTAS, count: number): void {
  if (count >= QUOTAS[list]) throw limitExceeded(`The limit is ${QUOTAS[list]} ${list}. Remove one first.`);
}
