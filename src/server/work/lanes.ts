// Where work of each size runs. Each lane has its own turns and its own allowance, so a full one holds up no other.
import { MIB } from "../../common/units.ts";
import { Allowance } from "./allowance.ts";
import type { Pool } from "./pool.ts";
import { Turns } from "./turns.ts";

export interface Lane {
  name: keyof typeof LANES;
  maxBodyBytes: number;
  maxEffort: number;
  /** Null for the serving thread. */
  pool: Pool | null;
  turns: Turns;
  /** Responses that are made and not yet sent. A job starts only while there is room. */
  responses: Allowance;
}

export type Lanes = [Lane, ...Lane[]];

/**
 * A small job takes a few milliseconds, and a medium one a quarter of a second. `jobs` is how many run at once on a
 * thread, and how many of those may be one caller's. Medium ones overlap, so that a save that waits for its team's lock
 * holds up nobody else. Large ones do not, which bounds their memory.
 */
const LANES = {
  small: { maxBodyBytes: 8 * 1024, maxEffort: 15_000, jobs: [1, 1], maxWaiting: 1_000, unsentMiB: [16, 4] },
  medium: { maxBodyBytes: MIB / 2, maxEffort: 600_000, jobs: [8, 2], maxWaiting: 200, unsentMiB: [24, 8] },
  large: { maxBodyBytes: Infinity, maxEffort: Infinity, jobs: [1, 1], maxWaiting: 200, unsentMiB: [48, 24] },
} as const;

export const SMALL_BYTES = LANES.small.maxBodyBytes;
export const MEDIUM_BYTES = LANES.medium.maxBodyBytes;

/** From the smallest work to the largest. Half of the workers take large jobs. */
export function lanesFor(workerCount: number, newPool: (size: number) => Pool): Lanes {
  function lane(name: Lane["name"], workers: number): Lane {
    const { maxBodyBytes, maxEffort, jobs, maxWaiting, unsentMiB } = LANES[name];
    const threads = Math.max(1, workers);
    return {
      name,
      maxBodyBytes,
      maxEffort,
      pool: workers > 0 ? newPool(workers) : null,
      turns: new Turns({ total: threads * jobs[0], share: threads * jobs[1], maxWaiting }),
      responses: new Allowance(
        { total: unsentMiB[0] * MIB, share: unsentMiB[1] * MIB },
        "Earlier responses have not been read yet.",
      ),
    };
  }
  if (workerCount === 0) return [lane("large", 0)];
  const forLarge = Math.max(1, Math.floor(workerCount / 2));
  const forMedium = workerCount - forLarge;
  return [lane("small", 0), ...(forMedium > 0 ? [lane("medium", forMedium)] : []), lane("large", forLarge)];
}
