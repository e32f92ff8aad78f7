import { explainYear, perPeriod } from "../input/index.ts";
import { counted, figure, listed, percent, rounded } from "../support/index.ts";
import { type Line, MAX_RUNS_PER_ITEM, type Product } from "./line.ts";
import type { Run, Schedule, ScheduledItem } from "./types.ts";

const NAMED_ITEMS = 8;
/** A smaller share of the cost is the solver's rounding. */
const SAME_COST = 1e-7;
/** A smaller fall in an item's fill rate or its sales goes unsaid. */
const NOTABLE_FALL = 0.01;
/** A cost that is further above the bound is the first thing to say. */
const FAR_ABOVE = 0.1;

type Facts = Omit<Schedule, "explanation">;

/** Naming one more item is no longer than saying "1 more". */
export function firstFew(names: string[]): string {
  return listed(names, names.length > NAMED_ITEMS + 1 ? NAMED_ITEMS : names.length);
}

export function explain(facts: Facts, line: Line): string {
  const sentences = [
    ...(facts.totalCost > facts.lowerBound * (1 + FAR_ABOVE)
      ? [farAbove(facts, line), plan(facts, line)]
      : [plan(facts, line), gap(facts, line)]),
    sharing(facts),
    ...givingWay(facts),
    ...losses(facts, line),
    hour(facts),
    ...caveats(line),
  ];
  return sentences.join(" ") + explainYear(line);
}

function plan({ runs, cycleDays, totalCost, idleShare }: Facts, line: Line): string {
  const cost = `${rounded(totalCost)} ${perPeriod(line)}`;
  if (cycleDays === null) return `Make nothing, and lose all sales at a cost of ${cost}.`;
  const idle = idleShare < 1e-4 ? "never idle" : `idle for ${percent(idleShare)} of the time`;
  return `Repeat ${counted(String(runs.length), "run")} every ${counted(rounded(cycleDays), "day")}, at a cost of ${cost}. The machine is ${idle}.`;
}

function gap({ totalCost, lowerBound, items }: Facts, { maxRunsPerItem }: Line): string {
  const above = totalCost / lowerBound - 1;
  if (Math.abs(above) <= SAME_COST) return "This meets the lower bound, so it is optimal.";
  const isHeldBack = above > 0.03 && items.some(({ runCount }) => runCount === maxRunsPerItem);
  return (
    `No schedule can cost less than the lower bound of ${rounded(lowerBound)}, and this one is ${percent(above)} above it.` +
    (isHeldBack
      ? ` Allowing an item more than ${counted(String(maxRunsPerItem), "run")} in a cycle may cost less.`
      : "")
  );
}

function farAbove(facts: Facts, line: Line): string {
  const { totalCost, lowerBound } = facts;
  return `This schedule costs ${percent(totalCost / lowerBound - 1)} more than the lower bound of ${rounded(lowerBound)}. The likely cause is that ${likelyCause(facts, line)}`;
}

function likelyCause({ items, runs, hourValue }: Facts, { products, maxRunsPerItem }: Line): string {
  const excessOf = ({ totalCost, alone }: ScheduledItem): number => totalCost - alone.totalCost;
  const { name, runCount, alone } = items.reduce((a, b) => (excessOf(b) > excessOf(a) ? b : a));
  const days = (count: number): string => counted(figure(count, 3), "day");
  if (runCount === 0) return `${name} has to be dropped whole, where the bound may keep a part of it.`;
  const lengthOf = ({ setupDay, endDay }: Run): number => endDay - setupDay;
  const [longest] = runs.filter(({ item }) => item !== name).sort((a, b) => lengthOf(b) - lengthOf(a));
  const isForced = products.some(
    (product) => product.name === longest?.item && product.minLot >= 0.999 * longest.lotSize,
  );
  const outlasts = longest !== undefined && lengthOf(longest) > (alone.cycleDays ?? Infinity);
  const capped = items.find((item) => item.runCount === maxRunsPerItem && maxRunsPerItem < MAX_RUNS_PER_ITEM);
  if (capped && !(outlasts && isForced))
    return `${capped.name} may have only ${counted(String(maxRunsPerItem), "run")} in a cycle. Allowing more may cost less.`;
  if (outlasts)
    return (
      `a run of ${longest.item} holds the machine for ${days(lengthOf(longest))}, while ${name} is best made every ${days(alone.cycleDays ?? 0)}.` +
      (isForced
        ? ` A lower minLotSize for ${longest.item} would help.`
        : " The bound lets runs overlap, so no schedule may come near it.")
    );
  const limited = products.filter(({ lots }) => lots !== null).map((product) => product.name);
  if (limited.length > 0)
    return `the lot limits of ${firstFew(limited)} keep the runs from fitting together.`;
  return `${hourValue > 0 ? "the machine is full, and " : ""}the items' own cycles fit together badly, most of all that of ${name}. The bound lets runs overlap, so no schedule may come near it.`;
}

function sharing({ totalCost, independentCost, items }: Facts): string {
  if (totalCost <= independentCost * (1 + SAME_COST))
    return items.length > 1
      ? "Sharing the machine costs nothing."
      : "The machine has time for the item's own plan.";
  const extra = rounded(totalCost - independentCost);
  return items.length > 1
    ? `Each with a machine to itself, the items would cost ${rounded(independentCost)}, so sharing one costs ${extra}.`
    : `If setups took no time the item would cost ${rounded(independentCost)}, so the machine's limits cost ${extra}.`;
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
    ? `${start}, and one more machine hour is worth about ${rounded(hourValue)}.`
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
