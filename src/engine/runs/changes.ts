// The ways in which the search makes a plan, and changes one.
import { type Effort, mayBeDropped, mayRunShort } from "../machine/index.ts";
import { allowedLot, type Part } from "./part.ts";
import { type Slot, slotOf } from "./timetable.ts";

/** The most runs that a plan has, with those past its horizon. */
export const MAX_NEXT_RUNS = 3_000;

/** Runs of one item until `end`, from where `level` has been supplied. The lot that is nth lasts for `coverOf(n)` days. */
export function runsFrom(
  parts: Part[],
  item: number,
  level: number,
  end: number,
  coverOf: (nth: number) => number,
): Slot[] {
  const part = parts[item] as Part;
  const { need, lossRate, waitShare } = part;
  const slots: Slot[] = [];
  for (let day; part.isMade && (day = need.dayOf(level)) < end && slots.length < MAX_NEXT_RUNS;) {
    const cover = coverOf(slots.length);
    const demanded = part.daily.demand.at(day + cover) - part.daily.demand.at(day);
    const lost = waitShare * demanded * lossRate;
    const lot = allowedLot(part, Math.max(need.at(day), level) - level + demanded - lost);
    slots.push(slotOf(item, lot, waitShare * demanded, need.dayOf(level + waitShare * demanded)));
    level += lot + lost;
  }
  return slots;
}

export class Changes {
  readonly #parts: Part[];
  readonly #end: number;
  readonly #effort: Effort;

  constructor(parts: Part[], end: number, effort: Effort) {
    [this.#parts, this.#end, this.#effort] = [parts, end, effort];
  }

  /** One random change. How often each kind comes was found by trial. */
  make(slots: Slot[]): void {
    const kind = this.#random();
    const at = this.#effort.below(Math.max(1, slots.length));
    const slot = slots[at];
    if (!slot || kind < 0.01) this.#replan(slots, this.#effort.below(this.#parts.length), 0);
    else if (kind < 0.07) this.#replan(slots, slot.item, at);
    else if (kind < 0.1) this.#add(slots, at);
    else if (kind < 0.25) this.#respace(slots, slot);
    else if (kind < 0.45) this.#move(slots, at);
    else this.#resize(slots, at, kind);
  }

  /** A run of any item, at the cost of its next. This gives a turn to one that is far behind. */
  #add(slots: Slot[], at: number): void {
    const item = this.#effort.below(this.#parts.length);
    const part = this.#parts[item] as Part;
    if (!part.isMade || slots.length >= MAX_NEXT_RUNS) return;
    const lot = allowedLot(part, part.daily.meanRate * part.cycleDays * 0.03 ** this.#random());
    const next = slots.find((slot, place) => place >= at && slot.item === item);
    if (next) next.lot = allowedLot(part, next.lot - lot);
    slots.splice(at, 0, slotOf(item, lot, part.waitShare * lot, (slots[at] as Slot).start));
  }

  /** Takes a run away, and gives its lot to the item's run before it, or after it. */
  merge(slots: Slot[], at: number, isEarlier: boolean): void {
    const [slot] = slots.splice(at, 1);
    const isOwn = ({ item }: Slot): boolean => item === slot?.item;
    const other = isEarlier ? slots.slice(0, at).findLast(isOwn) : slots.slice(at).find(isOwn);
    if (slot && other) other.lot = allowedLot(this.#parts[slot.item] as Part, other.lot + slot.lot);
  }

  /** Mostly by a place or two. */
  #move(slots: Slot[], at: number): void {
    const reach = 1 + Math.floor(this.#parts.length * this.#random() ** 3);
    const moved = slots.splice(at, 1);
    slots.splice(Math.max(0, at + (this.#random() < 0.5 ? reach : -reach)), 0, ...moved);
  }

  /** By between a hundredth of the lot and over half of it. */
  #resize(slots: Slot[], at: number, kind: number): void {
    const slot = slots[at] as Slot;
    const next = slots.find((other, place) => place > at && other.item === slot.item);
    const part = this.#parts[slot.item] as Part;
    const amount = slot.lot * (this.#random() < 0.5 ? -0.6 : 0.6) * 0.02 ** this.#random();
    const mayWait = mayRunShort(part.product) || part.start.receipts.length > 0 || part.isOutrun;
    if (mayWait && kind < 0.58) this.#changeWait(slots, slot, amount);
    else this.#changeLot(slots, slot, kind < 0.94 ? next : undefined, amount);
  }

  #random(): number {
    return this.#effort.below(1_000_000) / 1_000_000;
  }

  /** The item's next lot makes up for it. */
  #changeLot(slots: Slot[], slot: Slot, next: Slot | undefined, amount: number): void {
    const part = this.#parts[slot.item] as Part;
    const added =
      allowedLot(part, slot.lot + Math.sign(amount) * Math.max(Math.abs(amount), part.step)) - slot.lot;
    slot.lot += added;
    if (!next) return;
    next.lot = allowedLot(part, next.lot - added);
    this.#follow(slots, next, next.due + added);
  }

  #changeWait(slots: Slot[], slot: Slot, amount: number): void {
    const part = this.#parts[slot.item] as Part;
    const wait =
      slot.wait * (slot.wait + amount) < 0 ? 0 : Math.max(slot.wait + amount, part.isOutrun ? -Infinity : 0);
    const lost = (Math.max(0, wait) - Math.max(0, slot.wait)) * part.lossRate;
    const due = slot.due + wait - slot.wait;
    slot.lot = allowedLot(part, slot.lot - lost);
    slot.wait = wait;
    this.#follow(slots, slot, due);
  }

  /** Half the time, a run that is due on another day takes its place in the order there. */
  #follow(slots: Slot[], slot: Slot, due: number): void {
    if (this.#random() < 0.5) return;
    const { need } = this.#parts[slot.item] as Part;
    const shift = need.dayOf(due) - need.dayOf(slot.due);
    slot.start = Number.isFinite(shift) ? slot.start + shift : this.#end;
    slots.splice(slots.indexOf(slot), 1);
    insert(slots, slot);
  }

  /** Makes a few of an item's lots equal, with one more or one fewer of them. */
  #respace(slots: Slot[], first: Slot): void {
    const part = this.#parts[first.item] as Part;
    const own = slots.slice(slots.indexOf(first)).filter(({ item }) => item === first.item);
    const old = own.slice(0, 1 + this.#effort.below(4));
    const count = old.length + this.#effort.below(3) - 1;
    let left = old.reduce((sum, { lot }) => sum + lot, 0);
    let level = first.due - first.wait;
    for (const slot of old) slots.splice(slots.indexOf(slot), 1);
    for (let nth = 0; nth < count && slots.length < MAX_NEXT_RUNS; nth++) {
      const lot = allowedLot(part, left / (count - nth));
      const wait = nth === 0 ? first.wait : part.waitShare * lot;
      // On a line that is behind, the new runs are as late as the first.
      const day = Math.max(
        part.need.dayOf(level + wait),
        first.start + (nth * lot) / (part.daily.meanRate || 1) / 2,
      );
      insert(slots, slotOf(first.item, lot, wait, nth === 0 ? first.start : day));
      left -= lot;
      level += lot + Math.max(0, wait) * part.lossRate;
    }
  }

  /** Gives an item new runs from a place on, at another pace, or none. */
  #replan(slots: Slot[], item: number, from: number): void {
    const old = slots.filter((slot, place) => place >= from && slot.item === item);
    const level = old[0] ? old[0].due - old[0].wait : 0;
    const part = this.#parts[item] as Part;
    const cover = part.cycleDays * 2 ** (this.#random() - this.#random());
    // Only a machine that is full drops an item.
    const isDropped = from === 0 && part.dailyRent > 0 && mayBeDropped(part.product) && this.#random() < 0.3;
    const fresh = isDropped ? [] : runsFrom(this.#parts, item, level, this.#end, () => cover);
    // An item that comes back takes its first turn when there is room.
    if (old.length === 0 && fresh[0]) fresh[0].start += cover * this.#random();
    for (const slot of old) slots.splice(slots.indexOf(slot), 1);
    for (const slot of fresh.slice(0, MAX_NEXT_RUNS - slots.length)) insert(slots, slot);
  }
}

function insert(slots: Slot[], slot: Slot): void {
  const place = slots.findIndex(({ start }) => start > slot.start);
  slots.splice(place === -1 ? slots.length : place, 0, slot);
}
