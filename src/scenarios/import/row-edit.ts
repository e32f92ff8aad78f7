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
import type { ParametersPatch } from "../content.ts";
import type { Content } from "../types.ts";
import type { ImportItem } from "./match.ts";

/** What the files' rates are counted in. */
export interface Periods {
  /** The headers name periods, and the values were turned into yearly ones. */
  assumesYear: boolean;
  /** An item's demandDeviation by its history, if it has one. */
  deviations: { of: (name: string, timing: ParametersPatch) => number | null } | null;
}

export function editFor(row: ImportItem, stored: Content | undefined, periods: Periods): ImportItem {
  const item = inOwnPeriod(withFallbacks(row, stored), stored, periods.assumesYear);
  if (item.addedTags) item.tags = [...(item.tags ?? stored?.tags ?? []), ...item.addedTags];
  // The deviation depends on the lead time, which may be the scenario's and not in the file.
  const timing = { ...stored?.parameters, ...item.parameters };
  const demandDeviation =
    item.parameters?.demandDeviation ?? periods.deviations?.of(item.exportedName ?? item.name, timing);
  return demandDeviation == null ? item : { ...item, parameters: { ...item.parameters, demandDeviation } };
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
  const isOnlyDemand = item.demandIsYearly && Object.keys(others).every((name) => name === "unitCost");
  if (assumesYear && !isOnlyDemand) {
    const message = `The file's rates are read per year, but this scenario's daysPerPeriod is ${calendar.daysPerPeriod ?? DAYS_PER_YEAR}. Add a daysPerPeriod column.`;
    throw new Rejection(invalid(["daysPerPeriod"], message));
  }
  if (!item.demandIsYearly || demandRate == null) return item;
  return { ...item, parameters: { ...others, demandRate: demandRate / periodsPerYear(calendar) } };
}
