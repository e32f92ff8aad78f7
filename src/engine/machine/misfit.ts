// Why a line has no schedule.
import { InputError } from "../input/index.ts";
import { listed, percent } from "../support/index.ts";
import { fewestCounts } from "./counts.ts";
import { allowedCycles } from "./even.ts";
import { type Line, loadOf, MAX_RUNS_PER_ITEM, mayBeDropped, type Product } from "./line.ts";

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
export function rejectUnfitting(line: Line): never {
  const firm = line.products.filter((product) => !mayBeDropped(product));
  const message =
    `No repeating schedule was found. ${allNames(firm)} cannot give way, at a load of ${percent(loadOf(firm))} before setups. ` +
    adviceOn(
      firm.filter(({ lots }) => lots !== null),
      line,
    );
  throw new InputError([{ field: ["items"], message }]);
}

function adviceOn(limited: Product[], line: Line): string {
  const fewest = fewestCounts(line);
  const most = Math.max(...(fewest ?? [Infinity]));
  if (most <= line.maxRunsPerItem)
    return "Check their rates and costs, which differ by too many orders of magnitude.";
  if (fewest && most <= MAX_RUNS_PER_ITEM)
    return `Their lot limits need ${most} runs of ${line.products[fewest.indexOf(most)]?.name} in a cycle. Raise maxRunsPerItem to that, or leave it out.`;
  const rarest = limited.reduce((a, b) => (allowedCycles(b)[0] > allowedCycles(a)[0] ? b : a));
  const oftenest = limited.reduce((a, b) => (allowedCycles(b)[1] < allowedCycles(a)[1] ? b : a));
  const needed = Math.ceil(allowedCycles(rarest)[0] / allowedCycles(oftenest)[1] - 1e-9);
  if (needed > MAX_RUNS_PER_ITEM)
    return (
      `Their lot limits need ${needed} runs of ${oftenest.name} for each run of ${rarest.name}. ` +
      `That is past the limit of ${MAX_RUNS_PER_ITEM}, so raise the first's maxLotSize, or lower the second's minLotSize.`
    );
  return `Widen minLotSize and maxLotSize for ${allNames(limited)}, or take an item off the machine.`;
}
