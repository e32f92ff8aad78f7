// What a row asks of a scenario, given what that holds already.
import { invalid, Rejection } from "../../common/errors.ts";
import {
  DAYS_PER_YEAR,
  DEFAULT_PARAMETERS,
  isSameParameter,
  PARAMETER_NAMES,
  periodName,
  periodsPerYear,
} from "../../engine/input/index.ts";
import type { FactValues } from "../../records/facts.ts";
import type { FileDemands } from "../../sales/file-demands.ts";
import type { ParametersPatch } from "../content.ts";
import { besideTyped, salesFacts, type Typed } from "../sales.ts";
import type { Content } from "../types.ts";
import type { ImportItem, Match } from "./match.ts";

/** What holds for every row. */
export interface Rules {
  /** The headers name periods, and the values were turned into yearly ones. */
  assumesYear: boolean;
  demands: FileDemands;
  replaceTypedDemand: boolean;
}

export interface RowEdit {
  item: ImportItem;
  facts: FactValues;
  /** What it keeps, though the sales say otherwise. */
  typed: Typed[];
  /** The files have its sales, and those give it no demand. */
  isDormant: boolean;
}

export function editFor(
  { item: row, sales: kept, imported }: Match,
  stored: Content | undefined,
  rules: Rules,
): RowEdit {
  const item = inOwnPeriod(withFallbacks(row, stored), stored, rules.assumesYear);
  if (item.addedTags) item.tags = [...(item.tags ?? stored?.tags ?? []), ...item.addedTags];
  const derived = rules.demands.of(
    item.exportedName ?? item.name,
    { ...stored?.parameters, ...item.parameters },
    kept,
  );
  if (!derived) return { item, facts: {}, typed: [], isDormant: false };

  const { sales, patterns } = derived;
  // A deviation in the file comes before that of the sales, and so does a profile before the mean's lack of one.
  const demand = { ...derived.demand };
  if (item.parameters?.demandDeviation != null) delete demand.demandDeviation;
  if (demand.demandProfile === null && (item.parameters?.demandProfile ?? !("demandProfile" in imported)))
    delete demand.demandProfile;
  const { free, typed } =
    stored && !rules.replaceTypedDemand
      ? besideTyped(demand, stored.parameters, imported)
      : { free: demand, typed: [] };
  const held = Object.fromEntries(typed.map(({ field }) => [field, stored?.parameters[field]]));
  return {
    item: { ...item, parameters: { ...item.parameters, ...free, ...held } },
    facts: sales ? salesFacts({ ...sales, gave: { ...imported, ...derived.demand } }, patterns) : {},
    typed,
    isDormant: Object.keys(derived.demand).length === 0 && item.parameters?.demandRate == null,
  };
}

function withFallbacks({ fallbacks, ...item }: ImportItem, stored: Content | undefined): ImportItem {
  if (!fallbacks) return item;
  const isGap = (name: keyof ParametersPatch): boolean =>
    !stored ||
    isSameParameter(name, stored.parameters[name], DEFAULT_PARAMETERS[name]) ||
    (name === "holdingCost" &&
      isSameShare(stored.parameters, { ...item.parameters, ...fallbacks.parameters }));
  const filling = PARAMETER_NAMES.filter((name) => fallbacks.parameters?.[name] != null && isGap(name));
  return {
    ...(fallbacks.description && !stored?.description && { description: fallbacks.description }),
    ...(fallbacks.supplier && !stored?.supplier && { supplier: fallbacks.supplier }),
    ...(fallbacks.tags && !stored?.tags.length && { tags: fallbacks.tags }),
    ...item,
    parameters: {
      ...Object.fromEntries(filling.map((name) => [name, fallbacks.parameters?.[name]])),
      ...item.parameters,
    },
  };
}

/** A holding cost that came from a remembered rate goes on following the price. */
function isSameShare(...sides: [ParametersPatch, ParametersPatch]): boolean {
  const [a = NaN, b = NaN] = sides.map(
    ({ holdingCost, unitCost }) => (holdingCost ?? NaN) / (unitCost ?? NaN),
  );
  return Math.abs(a / b - 1) < 1e-9;
}

/** A history's demand can be put into any period. Other rates might not be yearly, so they are not converted. */
function inOwnPeriod(item: ImportItem, stored: Content | undefined, assumesYear: boolean): ImportItem {
  const calendar = { ...stored?.parameters, ...item.parameters };
  if (periodName(calendar) === "year") return item;
  const { demandRate, ...others } = item.parameters ?? {};
  if (Object.keys(item.parameters ?? {}).length === 0) return item;
  const isOnlyDemand = item.demandIsYearly && Object.keys(others).every((name) => name === "unitCost");
  if (assumesYear && !isOnlyDemand) {
    const message = `The file's rates are read per year, but this scenario's daysPerPeriod is ${calendar.daysPerPeriod ?? DAYS_PER_YEAR}. Add a daysPerPeriod column.`;
    throw new Rejection(invalid(["daysPerPeriod"], message));
  }
  if (!item.demandIsYearly || demandRate == null) return item;
  return { ...item, parameters: { ...others, demandRate: demandRate / periodsPerYear(calendar) } };
}
