// One item's stock as time passes, from each event to the next.
import type { DailyItem } from "./daily.ts";
import type { Receipt, Start } from "./stock-input.ts";
import type { DayStock } from "./types.ts";

/** In days. Anything shorter is rounding. */
export const INSTANT = 1e-7;

export interface Order {
  releaseDay: number;
  startDay: number;
  quantity: number;
}

/** A time without stock. */
export interface Spell {
  from: number;
  to: number;
  /** When a run or a receipt first came. It is `from` if a run was under way, and could not keep up. */
  reliefDay: number;
  isOutrun: boolean;
  /** The backlog that it began with, and its largest. */
  firstBacklog: number;
  backlog: number;
  lost: number;
}

export class Shelf {
  day = 0;
  netStock: number;
  /** Net stock, plus all that has been ordered and is still to come. */
  position: number;
  /** Sales, since day 0. */
  lost = 0;
  /** When the last run that was ordered will end. */
  busyUntil = 0;
  readonly orders: Order[] = [];
  readonly points: DayStock[] = [];
  readonly spells: Spell[] = [];
  readonly #item: DailyItem;
  readonly #receipts: Receipt[];
  readonly #next = { receipt: 0, order: 0, corner: 0 };
  #runEnd = 0;
  #spell: Spell | null = null;

  constructor(item: DailyItem, { netStock, receipts }: Start) {
    [this.#item, this.#receipts, this.netStock] = [item, receipts, netStock];
    this.position = receipts.reduce((sum, { quantity }) => sum + quantity, netStock);
    this.#mark();
  }

  /** Runs follow one another, so this one may have to wait. */
  order(releaseDay: number, quantity: number): void {
    const startDay = Math.max(releaseDay + this.#item.leadDays, this.busyUntil);
    this.orders.push({ releaseDay, startDay, quantity });
    this.busyUntil = startDay + quantity / this.#item.productionRate;
    this.position += quantity;
  }

  /** Goes on to a day, or until the position has fallen to `point`. Says whether that was why it stopped. */
  advance(until: number, point = -Infinity): boolean {
    const { demand, productionRate, waiting } = this.#item;
    const next = this.#next;
    for (;;) {
      this.#takeArrivals();
      if (this.position <= point) return true;
      if (this.day >= until) return false;
      while ((demand.days[next.corner + 1] ?? Infinity) <= this.day) next.corner++;

      const [wanted, made] = [demand.rate(next.corner), this.#runEnd > this.day ? productionRate : 0];
      const isOut = this.netStock < 0 || (this.netStock === 0 && wanted > made);
      const willing = wanted * waiting[made > 0 ? 1 : 0];
      // With no backlog to clear, all that is made is sold.
      const sold = !isOut ? wanted : this.netStock === 0 ? Math.max(made, willing) : willing;
      const slope = made - sold;
      const toZero = this.netStock * slope < 0 ? this.day - this.netStock / slope : Infinity;
      const toPoint = sold > 0 ? this.day + (this.position - point) / sold : Infinity;
      const end = Math.min(
        until,
        toZero,
        toPoint,
        demand.days[next.corner + 1] ?? Infinity,
        this.#receipts[next.receipt]?.day ?? Infinity,
        this.orders[next.order]?.startDay ?? Infinity,
        made > 0 ? this.#runEnd : Infinity,
      );

      const length = end - this.day;
      if (isOut) this.#openSpell(made > 0).lost += (wanted - sold) * length;
      else this.#spell = null;
      this.lost += (wanted - sold) * length;
      this.netStock = end === toZero ? 0 : this.netStock + slope * length;
      this.position = toPoint - end < INSTANT ? point : this.position - sold * length;
      this.day = end;
      if (this.#spell)
        Object.assign(this.#spell, { to: end, backlog: Math.max(this.#spell.backlog, -this.netStock) });
      this.#mark();
    }
  }

  #takeArrivals(): void {
    const next = this.#next;
    for (let receipt; (receipt = this.#receipts[next.receipt]) && receipt.day <= this.day; next.receipt++)
      this.#take(receipt.quantity);
    for (let order; (order = this.orders[next.order]) && order.startDay <= this.day; next.order++) {
      this.#runEnd = order.startDay + order.quantity / this.#item.productionRate;
      this.#take(this.#runEnd > order.startDay ? 0 : order.quantity);
    }
  }

  #take(quantity: number): void {
    if (this.#spell) this.#spell.reliefDay = Math.min(this.#spell.reliefDay, this.day);
    this.netStock += quantity;
    this.#mark();
  }

  #openSpell(isRunning: boolean): Spell {
    if (this.#spell) return this.#spell;
    const [from, backlog] = [this.day, Math.max(0, -this.netStock)];
    const isOutrun = isRunning && backlog === 0;
    this.#spell = {
      from,
      to: from,
      reliefDay: isRunning ? from : Infinity,
      isOutrun,
      firstBacklog: backlog,
      backlog,
      lost: 0,
    };
    this.spells.push(this.#spell);
    return this.#spell;
  }

  #mark(): void {
    const [{ day, netStock }, last] = [this, this.points.at(-1)];
    if (last?.day !== day || last.netStock !== netStock) this.points.push({ day, netStock });
  }
}

export function stockUpTo(points: DayStock[], horizon: number): DayStock[] {
  const shown = points.filter(({ day }) => day <= horizon);
  const [from, to] = [shown.at(-1), points[shown.length]];
  if (!from || !to || from.day === horizon) return shown;
  return [
    ...shown,
    {
      day: horizon,
      netStock: from.netStock + ((to.netStock - from.netStock) * (horizon - from.day)) / (to.day - from.day),
    },
  ];
}
