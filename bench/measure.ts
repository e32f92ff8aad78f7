import { setTimeout as sleep } from "node:timers/promises";

export interface Figure {
  work: string;
  measured: string;
  target: string;
  met: boolean;
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share + 0.5)] ?? NaN;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of each measurement. They take turns, after a warm-up, so that the machine's moods hit all alike. */
export async function medians<Key extends string>(
  rounds: number,
  measurements: Record<Key, () => number | Promise<number>>,
  warmUpRounds = 2,
): Promise<Record<Key, number>> {
  const runs = (Object.keys(measurements) as Key[]).map((key) => ({ key, values: [] as number[] }));
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const { key, values } of runs) {
      const value = await measurements[key]();
      if (round >= 0) values.push(value);
    }
  }
  return Object.fromEntries(runs.map(({ key, values }) => [key, quantile(values, 0.5)])) as Record<
    Key,
    number
  >;
}

/** The median milliseconds that each piece of work takes. */
export function medianTimes<Key extends string>(
  rounds: number,
  work: Record<Key, () => unknown>,
): Promise<Record<Key, number>> {
  const entries = Object.entries<() => unknown>(work).map(([key, run]) => [key, () => timed(run)]);
  return medians(rounds, Object.fromEntries(entries) as Record<Key, () => Promise<number>>);
}

/** The time of each call, made at a steady pace whether or not the last has been answered, while `goesOn`. */
export async function pacedTimes(
  everyMs: number,
  call: () => Promise<unknown>,
  goesOn: () => boolean,
): Promise<number[]> {
  const times: Promise<number>[] = [];
  while (goesOn()) {
    times.push(timed(call));
    await sleep(everyMs);
  }
  return Promise.all(times);
}

export function forSeconds(seconds: number): () => boolean {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}

/** A figure for a time that may be at most `limit` times its baseline's. */
export function timeRatio(work: string, ms: number, baselineMs: number, limit: number): Figure {
  const ratio = ms / baselineMs;
  const show = (value: number): string => value.toFixed(value < 20 ? 1 : 0);
  const measured = `${ratio.toFixed(2)}× (${show(ms)} ms against ${show(baselineMs)} ms)`;
  return { work, measured, target: `≤ ${limit}×`, met: ratio <= limit };
}
