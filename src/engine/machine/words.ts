import { explainYear, perPeriod } from "../input/index.ts";
import { amount, counted, figure, listed, percent } from "../support/index.ts";
import type { Line, Product } from "./line.ts";
import type { Schedule, ScheduledItem } from "./types.ts";

const NAMED_ITEMS = 8;
/** A smaller share of the cost is the solver's rounding. */
const SAME_COST = 1e-7;
/** A smaller fall in an item's fill rate or its sales goes unsaid. */
const NOTABLE_FALL = 0.01;

type Facts = Omit<Schedule, "explanation">;

/** Naming one more item is no longer than saying "1 more". */
function firstFew(names: string[]): string {
  return listed(names, names.length > NAMED_ITEMS + 1 ? NAMED_ITEMS : names.length);
}

export function explain(facts: Facts, line: Line): string {
  const sentences = [
    plan(facts, line),
    gap(facts, line),
    sharing(facts),
    ...givingWay(facts),
    ...losses(facts, line),
    hour(facts),
    ...caveats(line),
  ];
  return sentences.join(" ") + explainYear(line);
}

function plan({ runs, cycleDays, totalCost, idleShare }: Facts, line: Line): string {
  const cost = `${amount(totalCost)} ${perPeriod(line)}`;
  if (cycleDays === null) return `Make nothing, and lose all sales at a cost of ${cost}.`;
  const idle = idleShare < 1e-4 ? "never idle" : `idle for ${percent(idleShare)} of the time`;
  return `Repeat ${counted(String(runs.length), "run")} every ${counted(figure(cycleDays, 4), "day")}, at a cost of ${cost}. The machine is ${idle}.`;
}

function gap({ totalCost, lowerBound, items }: Facts, { maxRunsPerItem }: Line): string {
  const above = totalCost / lowerBound - 1;
  if (Math.abs(above) <= SAME_COST) return "This meets the lower bound, so it is optimal.";
  const isHeldBack = above > 0.03 && items.some(({ runCount }) => runCount === maxRunsPerItem);
  return (
    `No schedule can cost less than the lower bound of ${amount(lowerBound)}, and this one is ${percent(above)} above it.` +
    (isHeldBack
      ? ` Allowing an item more than ${counted(String(maxRunsPerItem), "run")} in a cycle may cost less.`
      : "")
  );
}

function sharing({ totalCost, independentCost, items }: Facts): string {
  if (totalCost <= independentCost * (1 + SAME_COST))
    return items.length > 1
      ? "Sharing the machine costs nothing."
      : "The machine has time for the item's own plan.";
  const extra = amount(totalCost - independentCost);
  return items.length > 1
    ? `Each with a machine to itself, the items would cost ${amount(independentCost)}, so sharing one costs ${extra}.`
    : `If setups took no time the item would cost ${amount(independentCost)}, so the machine's limits cost ${extra}.`;
}

function givingWay({ items }: Facts): string[] {
  const named = (some: ScheduledItem[]): string => firstFew(some.map(({ name }) => name));
  const unmade = items.filter(({ runCount }) => runCount === 0);
  const dropped = unmade.filter(({ alone }) => alone.policy !== "LOSE_ALL_SALES");
  const neverMade = unmade.filter((item) => !dropped.includes(item));
  const shorter = items
    .filter(({ runCount, fillRate, alone }) => runCount > 0 && fillRate < alone.fillRate - NOTABLE_FALL)
    .sort((a, b) => a.fillRate - a.alone.fillRate - (b.fillRate - b.alone.fillRate))
    .map(({ name, fillRate, alone }) => `${name} (from ${percent(alone.fillRate)} to ${percent(fillRate)})`);
  return [
    dropped.length > 0 ? `To make room, stop making ${named(dropped)}, and lose those sales.` : [],
    shorter.length > 0 ? `The share of demand served from stock gives way for ${firstFew(shorter)}.` : [],
    dropped.length + shorter.length === 0 ? "No item gives way by running short for the others." : [],
    neverMade.length > 0 ? `It would not pay to make ${named(neverMade)} even on an empty machine.` : [],
  ].flat();
}

/** Running short may sound like mere lateness, so what is never sold is spelled out. */
function losses(facts: Facts, { products }: Line): string[] {
  const losing = facts.items
    .map((item, index) => ({ ...item, share: item.lostSalesRate / (products[index] as Product).D }))
    .filter(({ runCount, share }) => runCount > 0 && share > NOTABLE_FALL)
    .sort((a, b) => b.share - a.share)
    .map(({ name, share }) => `${percent(share)} for ${name}`);
  return losing.length > 0
    ? [`Not everyone waits, so the share of sales that is lost is ${firstFew(losing)}.`]
    : [];
}

function hour({ hourValue, load }: Facts): string {
  const start = `Making all demand would take ${percent(load)} of the machine before setups`;
  return hourValue > 0
    ? `${start}, and one more machine hour is worth about ${amount(hourValue)}.`
    : `${start}. It has the hours for every item's own plan, so by the bound one more machine hour is worth nothing.`;
}

function caveats({ products, daysPerPeriod }: Line): string[] {
  const about = (applies: (given: Product["given"]) => boolean, say: (names: string) => string): string[] => {
    const names = products.filter(({ given }) => applies(given)).map(({ name }) => name);
    return names.length > 0 ? [say(firstFew(names))] : [];
  };
  return [
    ...about(
      ({ lotMultiple }) => lotMultiple !== null,
      (names) =>
        `Pack sizes are not applied to ${names}, since a cycle that repeats exactly cannot keep them.`,
    ),
    ...about(
      (given) =>
        Boolean(given.demandDeviation) || Boolean(given.leadTimeDeviationDays) || given.serviceLevel !== null,
      (names) => `Safety stock is not applied to ${names}: the schedule takes demand as steady.`,
    ),
    ...about(
      (given) => given.daysPerPeriod !== daysPerPeriod,
      (names) =>
        `The rates of ${names} were converted to the longest period, of ${figure(daysPerPeriod)} days.`,
    ),
  ];
}
