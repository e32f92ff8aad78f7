import type { Caller } from "../accounts/access.ts";
import type { Identity } from "../accounts/identity.ts";
import type { ThrottledAttempt } from "../accounts/password-throttle.ts";
import type { Refusal } from "../common/errors.ts";
import type { SerialQueue } from "../common/serial-queue.ts";
import type { Database } from "../db/database.ts";
import type { Standing } from "../records/types.ts";
import type { Loaders } from "./loaders.ts";

/** What the resolvers of one operation share. */
export interface Context extends Loaders {
  db: Database;
  identity: Identity;
  caller: () => Caller | null;
  anonymousCalculations: boolean;
  throttled: ThrottledAttempt;
  /** Throws if what comes next should not begin: anything past the deadline, and a read once the client has gone. */
  checkpoint: (next: "read" | "write") => void;
  /** For the fields that may read all of a team's scenarios. */
  scans: SerialQueue;
  /** The top fields that were refused as they were priced, by their keys in the response. */
  refusals?: Map<string, Refusal>;
  /** The code of the first user error, for the log. */
  rejectedAs?: string;
  /** The change that a subscription is being run for. */
  event?: Standing;
  /** Sets the session cookie, or clears it given null. Absent over WebSocket, which cannot. */
  setSessionCookie: ((secret: string | null) => void) | undefined;
}
