// Wagner and Whitin's programme, with partial backordering and a finite rate. Net stock crosses 0 downward at a, upward
// at z, and downward again at j. With C the running total of the need, and U = C(z) − C(a):
//
//     short(a, z) = Cb·[β·∫(C(t) − C(a))dt − (β·U)²/2P] + C1·(1 − β)·U
//     stock(z, j) = Ch·[∫(C(j) − C(t))dt − (C(j) − C(z))²/2P]
//
//     empty(a) = C0 + min over z ≥ a of short(a, z) + cleared(z)      cleared(z) = min over j > z of stock(z, j) + empty(j)
//
// That is exact for FIFO with ρ = 1. The other models take their steady b and λ at the stockout's mean rate.
import { type Model, type Stockout, stockoutOf } from "../cycle/index.ts";
import type { Lots } from "../input/index.ts";
import type { Curve } from "./curve.ts";

/** A stockout's demand is put into one of this many shares of the production rate. */
const LOADS = 200;

/** The best z and j only move back as a does, apart from rounding. So a search need go only this far past the last. */
const MARGIN = 2;

/** A day that stands for never. */
export const FAR_OFF = 1e12;

export interface Costs {
  /** Its rates and costs are per period. */
  model: Model;
  daysPerPeriod: number;
  /** A day. */
  productionRate: number;
  /** Null where no shortage may be planned. */
  beta: number | null;
  lots: Lots;
  /** Of the steady plan. It prices the demand that lies beyond the end. */
  costPerUnit: number;
}

/** A moment, with the need so far and its integral. */
export interface Point {
  day: number;
  total: number;
  area: number;
  /** The least cost from here on: from running out, and from just having cleared the backlog. */
  empty: number;
  cleared: number;
  /** What a run then best puts into stock, were there no lot limits. */
  stocked: number;
  /** When the next run starts, if stock runs out here. */
  start: number;
  /** The need rises as fast as it can be made, so a backlog could not be cleared. */
  isFlatOut: boolean;
}

export class Programme {
  readonly points: Point[];
  readonly #need: Curve;
  readonly #costs: Costs;
  readonly #holding: number;
  readonly #stockouts: (Stockout | undefined)[] = [];

  /** Costs are solved for back from `end`. The points after it are only there to be run into. */
  constructor(need: Curve, costs: Costs, end: number) {
    [this.#need, this.#costs] = [need, costs];
    this.#holding = costs.model.h / costs.model.spare / costs.daysPerPeriod;
    let area = 0;
    const endTotal = need.at(end);
    this.points = need.days.map((day, at) => {
      const total = need.totals[at] as number;
      if (at > 0)
        area += ((total + (need.totals[at - 1] as number)) * (day - (need.days[at - 1] as number))) / 2;
      const empty = (endTotal - total) * costs.costPerUnit;
      return {
        day,
        total,
        area,
        empty,
        cleared: Infinity,
        stocked: 0,
        start: day,
        isFlatOut: need.rate(at) > 0.999 * costs.productionRate,
      };
    });
    this.#solve(Math.min(need.cornerAt(end), this.points.length - 2));
  }

  /** Between the corners, costs are taken to be straight. */
  pointAt(day: number): Point {
    const corner = this.#need.cornerAt(day);
    const [from, to] = [this.points[corner] as Point, this.points[corner + 1]];
    if (day === from.day) return from;
    const total = this.#need.at(day);
    const share = to ? (day - from.day) / (to.day - from.day) : 0;
    const between = (field: "empty" | "cleared" | "stocked" | "start"): number =>
      from[field] + (to ? share * (to[field] - from[field]) : 0);
    return {
      day,
      total,
      area: from.area + ((from.total + total) * (day - from.day)) / 2,
      empty: to ? between("empty") : from.empty - (total - from.total) * this.#costs.costPerUnit,
      cleared: between("cleared"),
      stocked: between("stocked"),
      start: Math.max(day, between("start")),
      isFlatOut: from.isFlatOut,
    };
  }

  /** stock(z, j) + empty(j). */
  costOfStocking(z: Point, j: Point): number {
    const quantity = j.total - z.total;
    const held =
      j.total * (j.day - z.day) -
      (j.area - z.area) -
      (quantity * quantity) / (2 * this.#costs.productionRate);
    return this.#holding * held + j.empty;
  }

  /** cleared(z), for a run that first clears this backlog, and so may be held to another j by the lot limits. */
  costAfter(z: Point, backlog: number): number {
    const { smallest, largest } = this.#costs.lots;
    const allowed = Math.min(Math.max(z.stocked, smallest - backlog), largest - backlog);
    if (allowed === z.stocked || z.cleared === Infinity) return z.cleared;
    return allowed < 0 ? Infinity : this.costOfStocking(z, this.#pointAfter(z, allowed));
  }

  /** Where this much has been used. It is no nearer than the next corner, since the cost before that may not be known yet. */
  #pointAfter(z: Point, quantity: number): Point {
    const next = this.points[this.#need.cornerAt(z.day) + 1]?.day ?? z.day;
    return this.pointAt(Math.min(Math.max(this.#need.dayOf(z.total + quantity), next), FAR_OFF));
  }

  /** short(a, z). It is infinite for a shortage that is not open. */
  costOfShortage(a: Point, z: Point): number {
    const [missed, days] = [z.total - a.total, z.day - a.day];
    if (missed <= 0) return 0;
    const { beta, model, daysPerPeriod } = this.#costs;
    if (beta === null || a.isFlatOut || z.isFlatOut) return Infinity;
    const { b, m, lost } = this.stockout(a, z);
    const [even, actual] = [(missed * days) / 2, z.area - a.area - a.total * days];
    return Math.max(0, b * even + model.Cb * m * (actual - even)) / daysPerPeriod + lost * model.C1 * missed;
  }

  stockout(a: Point, z: Point): Stockout {
    const { model, beta, productionRate } = this.#costs;
    const load = Math.min(
      LOADS - 1,
      Math.round((LOADS * (z.total - a.total)) / (z.day - a.day) / productionRate) || 0,
    );
    return (this.#stockouts[load] ??= stockoutOf(
      { ...model, r: load / LOADS, spare: 1 - load / LOADS },
      beta ?? 1,
    ));
  }

  /** The best j for a run that may stock this much, looking no further than the corner `last`. */
  bestEnd(
    z: Point,
    [least, most]: [number, number],
    last = this.points.length - 1,
  ): { j: Point; cost: number; corner: number } {
    const first = this.#need.cornerAt(z.day) + 1;
    const best = { j: z, cost: Infinity, corner: first };
    const consider = (j: Point, corner: number): void => {
      const cost = this.costOfStocking(z, j);
      if (cost < best.cost) [best.j, best.cost, best.corner] = [j, cost, corner];
    };
    for (let at = first; at <= last; at++) {
      const j = this.points[at] as Point;
      if (j.total - z.total > most) break;
      if (j.total - z.total > least) consider(j, at);
    }
    for (const limit of [least, most])
      if (limit > 0 && limit < Infinity) consider(this.#pointAfter(z, limit), first);
    return best;
  }

  #solve(from: number): void {
    const { points } = this;
    const { model, productionRate } = this.#costs;
    let [lastZ, lastJ] = [from, points.length - 1];
    for (let at = from; at >= 0; at--) {
      const a = points[at] as Point;
      const { j, cost, corner } = this.bestEnd(a, [0, Infinity], lastJ);
      [a.cleared, a.stocked] = [cost, j.total - a.total];
      if (cost < Infinity) lastJ = Math.min(points.length - 1, corner + MARGIN);

      let [best, least] = [at, this.costAfter(a, 0)];
      for (let to = at + 1; to <= lastZ; to++) {
        const z = points[to] as Point;
        const floor = this.costOfShortage(a, z);
        if (floor + z.cleared > least) continue;
        const total = floor + this.costAfter(z, this.stockout(a, z).kept * (z.total - a.total));
        if (total <= least && total < Infinity) [best, least] = [to, total];
      }
      lastZ = Math.min(from, best + MARGIN);
      // Where nothing more is needed, nothing more is spent.
      if (least === Infinity) continue;
      const z = points[best] as Point;
      a.empty = model.C0 + least;
      a.start = z.day - (this.stockout(a, z).kept * (z.total - a.total)) / productionRate;
    }
  }
}
