// What a plan costs one item. It follows the stock as `Shelf` does, but keeps only sums, since it runs a million times.
import { mayBeDropped, mayRunShort } from "../machine/index.ts";
import type { Part, Span } from "./part.ts";

/** Past the horizon there is still time to replan, so costs count for less there, and a breach for much less. */
const LATER = { cost: 0.85, breach: 0.02 };
/** A day below the safety stock counts as this many days of the item's costs, so that it never pays to plan one. */
const DAYS_PER_DIP = 3;
/** A backlog that has waited so long counts as much again as its shortage did. */
const PATIENCE_DAYS = 3;

/** Being short at all counts as this many days, since even a small shortage is a broken promise. */
const DAYS_PER_BREACH = 0.5;
/** In days. A shorter breach is none. */
const ROUNDING = 1e-6;
/** A breach this many days away weighs double, and its weight grows with the square, up to `most` days. */
const NOTICE = { doubling: 14, most: 84 };

/** A stretch in which nothing changes but the stock. */
interface Stretch {
  until: number;
  wanted: number;
  /** What arrives as it ends. */
  receipt: number;
  isShown: boolean;
}

export class Account {
  /** Within the horizon. */
  cost = 0;
  /** What the search lowers: all costs, with those of dips into the safety stock. */
  score = 0;
  /** For an item that may not run short: the days of demand that are not met, and more as they wait. */
  breach = 0;
  #day = 0;
  #stock = 0;
  #at = 0;
  #waiting = 0;
  readonly #part: Part;
  readonly #span: Span;
  readonly #stretches: Stretch[];
  readonly #opening: number;
  /** For a unit and a day, and then for a unit. */
  readonly #holding: number;
  readonly #backlog: number;
  readonly #dip: number;
  readonly #daysPerUnitShort: number;

  constructor(part: Part, span: Span) {
    const { daily, start, product } = part;
    const arriving = (day: number): number =>
      start.receipts.reduce((sum, receipt) => sum + (receipt.day === day ? receipt.quantity : 0), 0);
    const corners = [
      ...daily.demand.days,
      ...start.receipts.map(({ day }) => day),
      span.horizon,
      NOTICE.most,
    ];
    const days = [...new Set(corners)].filter((day) => day < span.end).sort((a, b) => a - b);
    this.#stretches = days.map((day, at) => ({
      until: days[at + 1] ?? Infinity,
      wanted: daily.demand.rate(daily.demand.cornerAt(day)),
      receipt: arriving(days[at + 1] ?? Infinity),
      isShown: day < span.horizon,
    }));
    [this.#part, this.#span, this.#opening] = [part, span, start.netStock + arriving(0)];
    this.#holding = product.given.holdingCost / daily.daysPerPeriod;
    this.#backlog = (product.given.backorderCost ?? 0) / daily.daysPerPeriod;
    this.#dip = (DAYS_PER_DIP * (part.dailyCost - part.dailyRent)) / (daily.meanRate || 1);
    this.#daysPerUnitShort = mayRunShort(product) ? 0 : 1 / (daily.meanRate || 1);
  }

  /** Nobody waits for an item whose sales may be lost, if the plan has no run of it. */
  open(hasRuns: boolean): void {
    this.cost = this.score = this.breach = this.#day = this.#at = 0;
    this.#stock = this.#opening;
    this.#waiting = hasRuns || !mayBeDropped(this.#part.product) ? this.#part.daily.waiting[0] : 0;
  }

  run(startDay: number, endDay: number): void {
    const { product, setupDays, daily } = this.#part;
    this.#advance(startDay, 0, this.#waiting);
    this.#charge(product.C0, startDay - setupDays < this.#span.horizon);
    this.#advance(endDay, daily.productionRate, daily.waiting[1]);
  }

  /** What is left is worth the days that it lasts, less its own holding. So the plan is neutral about when it ends. */
  close(): void {
    const [{ end }, { daily, dailyCost, dailyRent, safetyStock }] = [this.#span, this.#part];
    this.#advance(end, 0, this.#waiting);
    const season = (daily.demand.at(2 * end) - daily.demand.at(end)) / end / daily.meanRate || 1e-3;
    const [left, rate] = [this.#stock - safetyStock, season * (daily.meanRate || 1)];
    const perDay = (dailyCost - dailyRent) * Math.sqrt(season) + dailyRent * season;
    const held = ((left > 0 ? this.#holding : this.#backlog) * left * left) / (2 * rate);
    const overrun = (this.#day - end) * (perDay + this.#holding * safetyStock);
    this.score += LATER.cost * (held - (perDay * left) / rate - overrun);
  }

  #advance(until: number, made: number, waiting: number): void {
    const { safetyStock, product } = this.#part;
    while (this.#day < until) {
      const stretch = this.#stretches[this.#at] as Stretch;
      const { wanted } = stretch;
      const from = this.#stock;
      const isOut = from < 0 || (from === 0 && wanted > made);
      const sold = !isOut ? wanted : from === 0 ? Math.max(made, wanted * waiting) : wanted * waiting;
      const slope = made - sold;
      const toZero = from * slope < 0 ? this.#day - from / slope : Infinity;
      const end = Math.min(until, toZero, stretch.until);
      const days = end - this.#day;
      const to = end === toZero ? 0 : from + slope * days;
      const area = ((from + to) / 2) * days;

      const cost = isOut ? product.C1 * (wanted - sold) * days - this.#backlog * area : this.#holding * area;
      this.#charge(cost, stretch.isShown);
      if (safetyStock > 0)
        this.score += this.#dip * wanted * days * meanDip(from / safetyStock, to / safetyStock);
      if (isOut && this.#daysPerUnitShort > 0) this.#blame(stretch, end, from, to);

      this.#day = end;
      this.#stock = to;
      if (end === stretch.until) {
        this.#stock += stretch.receipt;
        this.#at++;
      }
    }
  }

  /** Simpson's rule is exact here, so the sum does not depend on where runs cut the time. */
  #blame({ wanted, isShown }: Stretch, end: number, from: number, to: number): void {
    const [start, days] = [this.#day, end - this.#day];
    const on = (day: number, stock: number): number => weightOn(day) * (wanted - stock / PATIENCE_DAYS);
    const mean = (on(start, from) + 4 * on(start + days / 2, (from + to) / 2) + on(end, to)) / 6;
    const short = this.#daysPerUnitShort * mean * days;
    const begun = from === 0 && short > ROUNDING ? DAYS_PER_BREACH * weightOn(start) : 0;
    this.breach += (short + begun) * (isShown ? 1 : LATER.breach);
  }

  #charge(cost: number, isShown: boolean): void {
    if (isShown) this.cost += cost;
    this.score += isShown ? cost : LATER.cost * cost;
  }
}

/** A shortage today may be past helping. One that is weeks away should not be planned, so it weighs more. */
function weightOn(day: number): number {
  return 1 + (Math.min(day, NOTICE.most) / NOTICE.doubling) ** 2;
}

/** Along a straight line, in shares of the safety stock. A dip counts 1 as it begins, and 2 once the shelf is empty. */
function meanDip(from: number, to: number): number {
  const [low, high] = from < to ? [from, to] : [to, from];
  if (low >= 1) return 0;
  const share = high <= 1 ? 1 : (1 - low) / (high - low);
  return share * (2 - Math.max(0, (low + Math.min(high, 1)) / 2));
}
