// An item of the machine in calendar days, with what it has in stock and what the search pays for it.
import { optimum } from "../cycle/index.ts";
import { allowedLots, hasStopped } from "../input/index.ts";
import { Curve, type DailyItem, dailyItem, Shelf, type Start } from "../orders/index.ts";
import { safeOptimum } from "../uncertainty/index.ts";
import { pricedOptimum, shortShare, mayRunShort, type Product } from "../machine/index.ts";

/** The horizon is shown. The plan goes on to `end`, so that its last runs leave a line that can carry on. */
export interface Span {
  today: number;
  horizon: number;
  end: number;
}

export interface Part {
  product: Product;
  daily: DailyItem;
  start: Start;
  /** False if it has no demand, or it would not pay to make it even on an empty machine. */
  isMade: boolean;
  /** At some time its demand passes the production rate, so a run may have to start with stock left. */
  isOutrun: boolean;
  setupDays: number;
  /** Lots are multiples of the step. */
  step: number;
  minLot: number;
  maxLot: number;
  safetyStock: number;
  /** What must have been made by each day to keep the safety stock. It is below 0 while stock lasts. */
  need: Curve;
  /** Its best time from run to run, once machine time is paid for. */
  cycleDays: number;
  /** The share of a lot's demand that is best left unmet until its run starts. */
  waitShare: number;
  /** The sales that a whole stockout loses, for each unit of demand that comes before its run starts. */
  lossRate: number;
  /** The longest time out of stock that it would choose with a machine to itself. */
  ownStockoutDays: number;
  /** What a day of its mean demand costs to supply, and the part of that which pays for the time to make it. */
  dailyCost: number;
  dailyRent: number;
}

/** `price` is what a period of machine time is worth. */
export function partOf(product: Product, counted: Start, { today, horizon, end }: Span, price: number): Part {
  const { given, parameters } = product;
  const alone = optimum(parameters);
  const demanded = hasStopped(given) ? { ...given, demandRate: 0 } : given;
  const inDays = (from: number, span: number): DailyItem => {
    const item = { ...dailyItem(demanded, from, span), leadDays: 0 };
    // Nobody waits for an item that will not come.
    return alone.cycleDays === null ? { ...item, waiting: [0, 0] } : item;
  };
  const daily = inDays(today, 2 * end);
  const start = broughtTo(today, counted, inDays(counted.today, today - counted.today));
  const daysPerPeriod = daily.daysPerPeriod * (product.D / given.demandRate);

  const own = hasStopped(given) ? null : safeOptimum(given).safety;
  const season = daily.meanRate && daily.demand.at(horizon) / (daily.meanRate * horizon);
  const safetyStock = Math.max(0, own?.netStockAtStart ?? 0) * season;
  const priced = pricedOptimum(product, price);
  const cycle = priced.cycle ?? (alone.cycleDays ?? 1) / parameters.daysPerPeriod;
  const mayWait = mayRunShort(product) && safetyStock === 0;
  const need = needOf(daily.demand, start, safetyStock);
  return {
    product,
    daily,
    start,
    isMade: alone.cycleDays !== null && need.at(end) > 0,
    isOutrun: daily.demand.days.some((_, corner) => daily.demand.rate(corner) > daily.productionRate),
    setupDays: product.tau * daysPerPeriod,
    ...wholeLots(product),
    safetyStock,
    need,
    cycleDays: cycle * daysPerPeriod,
    waitShare: mayWait ? product.u * shortShare(product, cycle, price) : 0,
    // Without shortage costs, everyone waits.
    lossRate: mayRunShort(product) ? product.lost / product.u : 0,
    ownStockoutDays: mayWait
      ? ((1 - alone.fillRate) * (alone.cycleDays ?? Infinity) * daysPerPeriod) / parameters.daysPerPeriod
      : 0,
    dailyCost: priced.cost / daysPerPeriod,
    dailyRent: Math.min(priced.cost, price * product.r) / daysPerPeriod,
  };
}

/** An older count is carried forward by its demand and its receipts. */
function broughtTo(today: number, counted: Start, since: DailyItem): Start {
  const days = today - counted.today;
  if (days === 0) return counted;
  const shelf = new Shelf(since, counted);
  shelf.advance(days);
  const receipts = counted.receipts.flatMap((one) => (one.day > days ? { ...one, day: one.day - days } : []));
  return { today, netStock: shelf.netStock, receipts };
}

/** Whole units, unless a pack or the limits themselves allow none. */
function wholeLots({ given }: Product): Pick<Part, "step" | "minLot" | "maxLot"> {
  const { smallest = 0, largest = Infinity } = allowedLots(given) ?? {};
  if (given.lotMultiple !== null) return { step: given.lotMultiple, minLot: smallest, maxLot: largest };
  const [minLot, maxLot] = [Math.max(1, Math.ceil(smallest)), Math.floor(largest)];
  return minLot <= maxLot ? { step: 1, minLot, maxLot } : { step: largest, minLot: largest, maxLot: largest };
}

export function allowedLot({ step, minLot, maxLot }: Part, quantity: number): number {
  return Math.min(Math.max(Math.round(quantity / step) * step, minLot), maxLot);
}

/** The highest that demand less supply has been. After a receipt it stays level until that is used up. */
function needOf(demand: Curve, { netStock, receipts }: Start, safetyStock: number): Curve {
  let supply = receipts.reduce(
    (sum, { day, quantity }) => sum + (day === 0 ? quantity : 0),
    netStock - safetyStock,
  );
  const [days, totals] = [[0], [-supply]];
  const follow = (until: number): void => {
    const highest = totals.at(-1) as number;
    const from = Math.max(days.at(-1) as number, demand.dayOf(highest + supply));
    if (from >= until) return;
    for (const day of [from, ...demand.days.filter((corner) => corner > from && corner < until), until])
      if (day > (days.at(-1) as number) && day < Infinity) {
        days.push(day);
        totals.push(Math.max(highest, demand.at(day) - supply));
      }
  };
  for (const { day, quantity } of receipts.filter((one) => one.day > 0)) {
    follow(day);
    supply += quantity;
  }
  follow(Infinity);
  return new Curve(days, totals, demand.rate(demand.days.length));
}
