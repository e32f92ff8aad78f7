import { dateInWords, dateOf, dayOf } from "../input/index.ts";
import type { Start } from "../orders/index.ts";
import { counted, percent, rounded } from "../support/index.ts";
import { mayRunShort, firstFew } from "../machine/index.ts";
import type { Part } from "./part.ts";
import type { NextRuns, NextRunsItem, RunShortage } from "./types.ts";

type Facts = Omit<NextRuns, "explanation" | "warnings">;

/** A first lot below this share of the item's largest is said to be cut. */
const CUT = 0.6;

const units = (quantity: number): string => counted(rounded(Math.ceil(quantity * (1 - 1e-9)), 12), "unit");
const namesOf = (items: { name: string }[]): string => firstFew(items.map(({ name }) => name));

export function explainRuns(facts: Facts, parts: Part[], countsWorkingDays: boolean): string {
  const { runs, items, date, horizonDays, idleShare } = facts;
  const [first] = runs;
  const until = dateInWords(dateOf(dayOf(date) + Math.ceil(horizonDays) - 1));
  const short = items.filter(({ shortage }) => shortage);
  const choosing = items.filter(({ shortages }) => shortages.some(({ isChosen }) => isChosen));
  const cut = parts.filter((part) => isCut(part, facts)).map(({ product }) => product);
  const dipping = items.filter((item) => !item.shortage && dips(item));
  return [
    first
      ? `Start with ${units(first.lotSize)} of ${first.item} on ${dateInWords(first.setupDate)}. Up to ${until} there ${runs.length === 1 ? "is" : "are"} ${counted(String(runs.length), "run")}, and the machine is ${idleShare < 0.005 ? "never idle" : `idle for ${percent(idleShare, 2)} of the time`}.`
      : `Nothing needs to be made up to ${until}.`,
    short.length > 0 ? `${namesOf(short)} will be short.` : choosing.length === 0 && "No item runs short.",
    short.length > 0 &&
      parts.length > 1 &&
      (parts.some(({ product }) => mayRunShort(product))
        ? "The shortage costs chose which items give way, and for how long."
        : "With no shortage costs, a day short counts the same for every item, so which gives way is a close call. Give them such costs to choose."),
    choosing.length > 0 &&
      `It costs less to let ${namesOf(choosing)} run out before a run, as planned for each alone.`,
    cut.length > 0 && `The first lots of ${namesOf(cut)} are cut, so that each item gets its turn sooner.`,
    dipping.length > 0 && `Safety stock is drawn on for ${namesOf(dipping)}.`,
    countsWorkingDays && "Working days are spread evenly over the calendar, so a date may fall on a weekend.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Another run follows at once, and the item's own next comes early. */
function isCut({ product, cycleDays }: Part, { runs }: Facts): boolean {
  const own = runs.filter(({ item }) => item === product.name);
  const [first, second] = own;
  if (!first || !second || second.startDay - first.startDay > CUT * cycleDays) return false;
  return (
    first.lotSize < CUT * Math.max(...own.map(({ lotSize }) => lotSize)) &&
    runs.some(({ setupDay }) => setupDay - first.endDay < 0.01 && setupDay >= first.endDay)
  );
}

function dips({ stock, safetyStock }: NextRunsItem): boolean {
  return safetyStock > 0 && stock.some(({ netStock }) => netStock < 0.95 * safetyStock);
}

type Spell = Pick<RunShortage, "fromDate" | "toDate" | "toDay" | "quantity" | "isChosen">;

/** The first that is not chosen and the largest, to follow "will be". Null if there is none. */
export function shortagesInWords(shortages: Spell[], horizonDays: number): string | null {
  const forced = shortages.filter(({ isChosen }) => !isChosen);
  const [first] = forced;
  if (!first) return null;
  const worst = forced.reduce((a, b) => (b.quantity > a.quantity ? b : a));
  function said({ quantity, fromDate, toDate, toDay }: Spell): string {
    const until = toDay >= horizonDays ? "the end of these weeks" : dateInWords(toDate);
    const when = fromDate === toDate ? `on ${until}` : `from ${dateInWords(fromDate)} to ${until}`;
    return `about ${units(quantity)} short ${when}`;
  }
  if (forced.length === 1) return said(first);
  const times = `short ${forced.length} times`;
  return worst === first
    ? `${times}: first and most, ${said(first)}`
    : `${times}: first on ${dateInWords(first.fromDate)}, and at worst ${said(worst)}`;
}

export function warningsOf(
  { load, items, date, horizonDays }: Facts,
  parts: Part[],
  counts: Start[],
): string[] {
  const older = items.filter((_, at) => (counts[at] as Start).today < dayOf(date));
  const overdue = items.filter((_, at) => counts[at]?.receipts.some(({ isOverdue }) => isOverdue));
  const coming = parts.reduce(
    (share, { daily }) => share + daily.demand.at(horizonDays) / (daily.productionRate * horizonDays),
    0,
  );
  const shortages = items.flatMap(({ name, shortages: all }) => {
    const words = shortagesInWords(all, horizonDays);
    return words ? `${name} will be ${words}.` : [];
  });
  const unguarded = parts.filter(
    ({ product: { given } }) =>
      (given.demandDeviation ?? 0) > 0 &&
      (given.leadTimeDays === 0 || (given.serviceLevel ?? given.backorderCost) === null),
  );
  return [
    load >= 1
      ? `The machine is overloaded: making all demand would take ${percent(load)} of it before setups. These weeks can be followed, but it needs more hours or fewer items.`
      : coming >= 1 &&
        `In these weeks demand takes ${percent(coming)} of the machine before setups, so stock will run down.`,
    ...shortages,
    unguarded.length > 0 &&
      `There is no safety stock for ${namesOf(unguarded.map(({ product }) => product))}. That takes a service level or shortage costs, and as leadTimeDays how long it takes to get a run.`,
    older.length > 0 &&
      `The stock of ${namesOf(older)} is older than ${dateInWords(date)}, and was carried forward by the forecast.`,
    overdue.length > 0 &&
      `Overdue open orders of ${namesOf(overdue)} are taken to come the day after the count.`,
  ].filter((warning) => warning !== false);
}
