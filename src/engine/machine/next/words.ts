import { dateInWords, dateOf, dayOf } from "../../input/index.ts";
import type { Start } from "../../orders/index.ts";
import { counted, figure, percent } from "../../support/index.ts";
import { mayRunShort } from "../line.ts";
import { firstFew } from "../words.ts";
import type { Part } from "./part.ts";
import type { NextRuns, NextRunsItem } from "./types.ts";

type Facts = Omit<NextRuns, "explanation" | "warnings">;

/** A first lot below this share of the item's usual one is said to be cut. */
const CUT = 0.6;

const units = (quantity: number): string => counted(figure(Math.ceil(quantity * (1 - 1e-9)), 12), "unit");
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
      parts.some(({ product }) => mayRunShort(product)) &&
      "The shortage costs chose which items give way, and for how long.",
    choosing.length > 0 &&
      `It costs less to let ${namesOf(choosing)} run out before a run, as planned for each alone.`,
    cut.length > 0 && `The first lots of ${namesOf(cut)} are cut, so that the others get their turn.`,
    dipping.length > 0 && `Safety stock is drawn on for ${namesOf(dipping)}.`,
    countsWorkingDays && "Working days are spread evenly over the calendar, so a date may fall on a weekend.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Another run follows at once, and the item's own next comes early. */
function isCut({ product, cycleDays }: Part, { runs }: Facts): boolean {
  const [first, second] = runs.filter(({ item }) => item === product.name);
  if (!first || !second || second.startDay - first.startDay > CUT * cycleDays) return false;
  return (
    first.lotSize < CUT * product.maxLot &&
    runs.some(({ setupDay }) => setupDay - first.endDay < 0.01 && setupDay >= first.endDay)
  );
}

function dips({ stock, safetyStock }: NextRunsItem): boolean {
  return safetyStock > 0 && stock.some(({ netStock }) => netStock < 0.95 * safetyStock);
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
    const [first, ...later] = all.filter(({ isChosen }) => !isChosen);
    if (!first) return [];
    const again = later.length > 0 ? `, and ${counted(String(later.length), "more time")} after that` : "";
    return `${name} will be short of about ${units(first.quantity)} from ${dateInWords(first.fromDate)} to ${first.toDay >= horizonDays ? "the end of these weeks" : dateInWords(first.toDate)}${again}.`;
  });
  return [
    load >= 1
      ? `The machine is overloaded: making all demand would take ${percent(load)} of it before setups. These weeks can be followed, but it needs more hours or fewer items.`
      : coming >= 1 &&
        `In these weeks demand takes ${percent(coming)} of the machine before setups, so stock will run down.`,
    ...shortages,
    older.length > 0 &&
      `The stock of ${namesOf(older)} is older than ${dateInWords(date)}, and was carried forward by the forecast.`,
    overdue.length > 0 &&
      `Overdue open orders of ${namesOf(overdue)} are taken to come the day after the count.`,
  ].filter((warning) => warning !== false);
}
