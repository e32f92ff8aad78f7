// What is known of one item's stock and open orders, and how news changes that.
import { calendarDaysPerDay, dateInWords, dateOf, dayOf, type Parameters } from "../engine/input/index.ts";
import { MAX_RECEIPTS, type StockInput } from "../engine/orders/index.ts";

export interface OpenOrder {
  /** When it is due. Null if that is not known. */
  date: string | null;
  quantity: number;
  reference: string | null;
}

export interface KeptOrder extends OpenOrder {
  /** The latest day on which it is known to have been open. */
  seenOn: string;
  /** It was marked as ordered here, and has not been in a file. */
  isMarked?: boolean;
}

export interface Count {
  date: string;
  onHand: number;
  owed: number;
}

/** It is stored as JSON, so a new field must be optional. */
export interface Position {
  /** Null while only its open orders are known. */
  count: Count | null;
  orders: KeptOrder[];
}

/** What files say of one item. What is absent stays as it was. */
export interface StockNews {
  count?: Count;
  orders?: OpenOrder[];
  /** They are only the sum that a stock file gives. */
  isSum?: boolean;
  /** Of the files. */
  date: string;
}

/**
 * Of the earlier orders: one is taken to have arrived, or one with no date ahead to be open still, or one that was marked
 * as ordered stays, or goes unconfirmed. Or the new count is older than the one that it replaces.
 */
export type Assumption = "arrived" | "stillOpen" | "stillMarked" | "unconfirmed" | "olderCount";

const total = (orders: OpenOrder[]): number => orders.reduce((sum, { quantity }) => sum + quantity, 0);

export function withNews(
  earlier: Position | null,
  news: StockNews,
): { position: Position; assumed: Assumption[] } {
  const [count, known] = [news.count ?? earlier?.count ?? null, earlier?.orders ?? []];
  // Such an order is in the new count, unless it is late.
  const open = known.filter(
    ({ date, seenOn }) => !(news.count && date !== null && date >= seenOn && date < news.count.date),
  );
  const assumed: Assumption[] = [];
  if (news.count && earlier?.count && news.count.date < earlier.count.date) assumed.push("olderCount");
  if (!news.orders) {
    if (open.length < known.length) assumed.push("arrived");
    if (open.some(({ date, seenOn }) => seenOn < news.date && (date === null || date < seenOn)))
      assumed.push("stillOpen");
    return { position: { count, orders: open }, assumed };
  }
  if (news.isSum && total(news.orders) === total(open)) return { position: { count, orders: open }, assumed };

  const filed = known.filter(({ isMarked }) => !isMarked);
  const isKnown = ({ date, quantity, reference }: OpenOrder): boolean =>
    filed.some((other) =>
      reference ? other.reference === reference : other.date === date && other.quantity >= quantity,
    );
  const added = news.isSum
    ? total(news.orders) - total(filed)
    : total(news.orders.filter((one) => !isKnown(one)));
  const allMarked = open.filter(({ isMarked }) => isMarked);
  // A new order of about its size is the one that was marked. Without one, a file from before the mark could not have had it.
  const marked = added >= total(allMarked) / 2 ? [] : allMarked;
  const waiting = marked.filter(({ seenOn }) => news.date <= seenOn);
  const orders = [...news.orders.map((order) => ({ ...order, seenOn: news.date })), ...waiting];
  if (waiting.length > 0) assumed.push("stillMarked");
  if (waiting.length < marked.length) assumed.push("unconfirmed");
  return { position: { count, orders }, assumed };
}

export interface Receipt {
  date: string;
  quantity: number;
  reference: string | null;
  isMarked: boolean;
  /** What the plan takes for its date, where that is not simply so. */
  assumption: string | null;
}

export interface Stock extends Count {
  receipts: Receipt[];
}

/** The first day on which an order that is placed on `date` can come. */
export function afterLeadTime(date: string, parameters: Parameters): string {
  return dateOf(
    dayOf(date) + Math.min(parameters.leadTimeDays * calendarDaysPerDay(parameters), 3_650) + 1e-7,
  );
}

/** With a date for every order. Null without a count. */
export function stockOf(position: Position | null, parameters: Parameters): Stock | null {
  if (!position?.count) return null;
  const { count, orders } = position;
  const receipts = orders.map(({ date, quantity, reference, isMarked = false }): Receipt => {
    const assumed = date ?? afterLeadTime(count.date, parameters);
    const assumption =
      date === null
        ? `It has no date, so it is taken to come a lead time after the count, on ${dateInWords(assumed)}.`
        : date < count.date
          ? `It is overdue, so it is taken to come the day after the count, on ${dateInWords(dateOf(dayOf(count.date) + 1))}.`
          : null;
    return { date: assumed, quantity, reference, isMarked, assumption };
  });
  receipts.sort((a, b) => dayOf(a.date) - dayOf(b.date));
  const rest = receipts.length > MAX_RECEIPTS ? receipts.splice(MAX_RECEIPTS - 1) : [];
  if (rest[0]) {
    const quantity = rest.reduce((sum, other) => sum + other.quantity, 0);
    receipts.push({
      ...rest[0],
      quantity,
      reference: null,
      assumption: `It is the sum of the last ${rest.length} open orders, on the date of the first.`,
    });
  }
  return { ...count, receipts };
}

/** As the engine takes it. */
export function stockInputOf({ receipts, date, onHand, owed }: Stock): StockInput {
  const open = receipts.map(({ date: due, quantity, reference }) => ({ date: due, quantity, reference }));
  return { date, onHand, owed, receipts: open };
}
