// Where work of each size runs. Each lane has its own turns and its own allowance, so a full one holds up no other.
import { MIB } from "../../common/units.ts";
import { Allowance } from "./allowance.ts";
import type { LaneHost } from "./channel.ts";
import { Pace } from "./pace.ts";
import type { Pool, PoolSize } from "./pool.ts";
import { Turns } from "./turns.ts";

export interface Lane {
  name: "small" | "medium" | "large";
  maxBodyBytes: number;
  maxEffort: number;
  /** Null for the serving thread. */
  pool: Pool | null;
  turns: Pick<Turns, "take" | "waiting" | "running">;
  /** Responses that are made and not yet sent. A job starts only while there is room. */
  responses: Allowance;
}

export type Lanes = [Lane, ...Lane[]];

/** A unit of effort is about 0.4 µs, so a small job takes a few milliseconds, and a medium one a quarter of a second. */
const SIZES = {
  small: { maxBodyBytes: 8 * 1024, maxEffort: 15_000, maxWaiting: 1_000, total: 16 * MIB, share: 4 * MIB },
  medium: { maxBodyBytes: MIB / 2, maxEffort: 600_000, maxWaiting: 200, total: 24 * MIB, share: 8 * MIB },
  large: { maxBodyBytes: Infinity, maxEffort: Infinity, maxWaiting: 200, total: 48 * MIB, share: 24 * MIB },
};

/** A medium job that waits for its team's lock lets another have its worker. A large one holds too much memory for that. */
const MAX_SET_ASIDE = 50;

export const SMALL_BYTES = SIZES.small.maxBodyBytes;

/** From the smallest work to the largest. Half of the workers take large jobs, which bounds their memory. */
export function lanesFor(workerCount: number, newPool: (size: PoolSize, host: LaneHost) => Pool): Lanes {
  const forLarge = Math.min(workerCount, Math.max(1, Math.floor(workerCount / 2)));
  const forMedium = workerCount - forLarge;
  function lane(name: Lane["name"], workers: number): Lane {
    const { maxBodyBytes, maxEffort, maxWaiting, ...limits } = SIZES[name];
    const turns = new Turns(workers, maxWaiting);
    let blocked = 0;
    function writeBlocked(isBlocked: boolean): void {
      blocked += isBlocked ? 1 : -1;
      if (name === "medium") turns.resize(workers + Math.min(blocked, MAX_SET_ASIDE));
    }
    return {
      name,
      maxBodyBytes,
      maxEffort,
      pool:
        workers > 0
          ? newPool({ size: workers, youngMiB: name === "large" ? 96 : 24 }, { writeBlocked })
          : null,
      turns: workers > 0 ? turns : new Pace(maxWaiting),
      responses: new Allowance(limits, "Earlier responses have not been read yet."),
    };
  }
  if (workerCount === 0) return [lane("large", 0)];
  return [lane("small", 0), ...(forMedium > 0 ? [lane("medium", forMedium)] : []), lane("large", forLarge)];
}
