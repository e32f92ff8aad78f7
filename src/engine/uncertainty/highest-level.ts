// Past some σ, a gamma puts nearly all demand into rare lumps, and asks for less and less stock. Nothing tells us that
// demand is like that. So a rule is held at the highest level that any gamma up to the given one asks for.
import { lowestBetween } from "../support/index.ts";
import { demandWith, FADE, type LeadTimeDemand, normal } from "./lead-time-demand.ts";

/** Of ln(σ/mean). A level is flat at its peak, so this finds that to about six digits. */
const TOLERANCE = 1e-3;

/** Of ln(σ/mean). A peak is several of these wide. */
const STEP = 0.4;

/** Past this σ/mean, a level is too inexact for its slope to be read from two near points. */
const SMOOTH_SPREAD = 10;

/** The largest ln(σ/mean) that is tried. The peak for any service level that a double can hold lies below it. */
const WIDEST = 20;

/** The lead-time demand at which stock runs out, and the distribution that it was chosen for. */
export interface Level {
  level: number;
  demand: LeadTimeDemand;
}

/** The highest level that `rule` gives for a σ from half of the mean up to the given one, if that is above `floor`. */
export function highestLevel(
  given: LeadTimeDemand,
  rule: (demand: LeadTimeDemand) => number,
  floor: number,
): Level {
  const { mean, deviation } = given;
  const own = { level: rule(given), demand: given };
  if (deviation <= FADE.from * mean) return own;

  const [fadeFrom, fadeTo, end] = [Math.log(FADE.from), Math.log(FADE.to), Math.log(deviation / mean)];
  function levelAt(log: number): Level {
    const demand = demandWith(mean, mean * Math.exp(log));
    return { level: rule(demand), demand };
  }
  const depthAt = (log: number): number => -levelAt(log).level;
  const higher = (a: Level, b: Level): Level => (b.level > a.level ? b : a);

  /** Among pure gammas the level may dip at first, and then has at most one peak. */
  function highestGamma(): Level {
    const first = levelAt(fadeTo);
    if (
      own.level > first.level &&
      deviation < SMOOTH_SPREAD * mean &&
      own.level > levelAt(end - TOLERANCE).level
    )
      return own;
    // The steps do not depend on the given σ, so that every σ past the peak gets the very same level.
    let [before, isRising] = [first.level, levelAt(fadeTo + TOLERANCE).level > first.level];
    for (let log = fadeTo + STEP; log < Math.min(end + 2 * STEP, WIDEST); log += STEP) {
      const { level } = levelAt(log);
      if (isRising && level < before) {
        const { at } = lowestBetween(depthAt, Math.max(fadeTo, log - 2 * STEP), log, TOLERANCE);
        return higher(at < end ? levelAt(at) : own, first);
      }
      [before, isRising] = [level, level > before];
      if (level <= 0) break;
    }
    return isRising ? higher(own, first) : first;
  }

  const start = levelAt(fadeFrom);
  let peak = higher(end > fadeTo ? highestGamma() : own, start);
  // The fade can hold a peak of its own in either half, but only where the normal asks for more than the gamma.
  if (Math.max(start.level, rule(normal(mean, FADE.to * mean))) > Math.max(peak.level, floor)) {
    const middle = (fadeFrom + fadeTo) / 2;
    for (const [from, to] of [
      [fadeFrom, middle],
      [middle, fadeTo],
    ] as const) {
      const at = from < end ? lowestBetween(depthAt, from, to, TOLERANCE / 10).at : end;
      if (at < end) peak = higher(peak, levelAt(at));
    }
  }
  return peak.level > floor ? peak : own;
}
