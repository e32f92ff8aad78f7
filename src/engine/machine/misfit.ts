// Why a line has no schedule.
import { InputError } from "../input/index.ts";
import { counted, figure, listed, percent } from "../support/index.ts";
import { allowedCycles } from "./even.ts";
import { type Line, loadOf, MAX_RUNS_PER_ITEM, mayBeDropped, mayRunShort, type Product } from "./line.ts";

const allNames = (products: Product[]): string =>
  listed(
    products.map(({ name }) => name),
    products.length,
  );

/** Only an item whose sales may be lost can take less of the machine. */
export function rejectOverload(products: Product[]): void {
  const firm = products.filter((product) => !mayBeDropped(product));
  const setups = firm.reduce((share, { tau, D, maxLot }) => share + (tau * D) / maxLot, 0);
  const load = loadOf(firm) + setups;
  if (load < 1 - 1e-9) return;

  const message =
    `Nothing fits. ${allNames(firm)} cannot give way, and ` +
    `${firm.length === 1 ? "takes" : "take"} ${percent(load)} of the machine` +
    (setups > 0 ? ", with the setups that maxLotSize forces" : " before any setup") +
    (firm.length < products.length ? `; the load of all the items is ${percent(loadOf(products))}. ` : ". ") +
    "Give some of them backorderCost, lostSaleCost and beta, so that sales may be lost, " +
    `or raise productionRate${setups > 0 ? " or maxLotSize" : ""}, or take an item off the machine.`;
  throw new InputError([{ field: ["items"], message }]);
}

/** The machine has the hours, so what stands in the way is the lot limits. */
export function rejectUnfitting({ products, maxRunsPerItem, daysPerPeriod }: Line): never {
  const firm = products.filter((product) => !mayBeDropped(product));
  const message =
    `No repeating schedule was found. ${allNames(firm)} cannot give way, at a load of ${percent(loadOf(firm))} before setups. ` +
    (clashAmong(firm, daysPerPeriod) ??
      adviceOn(
        firm.filter(({ lots }) => lots !== null),
        maxRunsPerItem,
      ));
  throw new InputError([{ field: ["items"], message }]);
}

/** One item's shortest run may be longer than another can ever leave the machine for. */
function clashAmong(firm: Product[], daysPerPeriod: number): string | null {
  const days = (time: number): string => counted(figure(time * daysPerPeriod, 3), "day");
  for (const waiting of firm) {
    const pause = allowedCycles(waiting)[1] * (mayRunShort(waiting) ? 1 : waiting.spare) - waiting.tau;
    for (const { name, tau, r, minLot, D } of firm.filter((other) => other !== waiting)) {
      const run = tau + (r * minLot) / D;
      if (run > pause)
        return (
          `${name} holds the machine for at least ${days(run)}, but after its largest lot ${waiting.name} can wait only ${days(pause)}. ` +
          "Lower the first's minLotSize or setupHours, or raise the second's maxLotSize."
        );
    }
  }
  return null;
}

function adviceOn(limited: Product[], maxRunsPerItem: number): string {
  if (limited.length === 0)
    return "Check their rates and costs, which differ by too many orders of magnitude.";
  const rarest = limited.reduce((a, b) => (allowedCycles(b)[0] > allowedCycles(a)[0] ? b : a));
  const oftenest = limited.reduce((a, b) => (allowedCycles(b)[1] < allowedCycles(a)[1] ? b : a));
  const needed = Math.ceil(allowedCycles(rarest)[0] / allowedCycles(oftenest)[1] - 1e-9);
  if (needed > maxRunsPerItem)
    return (
      `Their lot limits need ${needed} runs of ${oftenest.name} for each run of ${rarest.name}. ` +
      (needed > MAX_RUNS_PER_ITEM
        ? `That is past the limit of ${MAX_RUNS_PER_ITEM}, so`
        : "Raise maxRunsPerItem to that, or") +
      ` raise the first's maxLotSize, or lower the second's minLotSize.`
    );
  const moreRuns = maxRunsPerItem < MAX_RUNS_PER_ITEM ? `raise maxRunsPerItem from ${maxRunsPerItem}, ` : "";
  return `Widen minLotSize and maxLotSize for ${allNames(limited)}, ${moreRuns}or take an item off the machine.`;
}
