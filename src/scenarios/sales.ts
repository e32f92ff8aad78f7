// A scenario's sales, as its facts.
import type { Client, Database } from "../db/database.ts";
import type { DemandPattern } from "../engine/forecast/index.ts";
import { formatParameter, isSameParameter, type Parameters } from "../engine/input/index.ts";
import { type FactValues, readFacts } from "../records/facts.ts";
import type { Standing } from "../records/types.ts";
import { type Demand, DEMAND_NAMES, type DemandName, type Sales } from "../sales/types.ts";

export function salesOf(
  reading: { db: Database; client: Client },
  records: readonly (Pick<Standing, "facts"> | undefined)[],
): Promise<(Sales | null)[]> {
  return readFacts<Sales>(
    reading,
    records.map((record) => record?.facts.sales),
  );
}

/** The patterns are a short fact of their own, so that a filter need not read the sales. */
export function salesFacts(sales: Sales, patterns: DemandPattern[]): FactValues {
  return { sales, patterns: patterns.join() || null };
}

export function patternsOf({ facts }: Standing): DemandPattern[] {
  return (facts.patterns?.split(",") ?? []) as DemandPattern[];
}

/** A value that a person typed, beside the one that the sales give. */
export interface Typed {
  field: DemandName;
  typed: string | null;
  fromSales: string | null;
}

/** Parts `demand` into what may be saved, and what would replace a value that was typed since the sales last `gave` one. */
export function besideTyped(
  demand: Demand,
  stored: Parameters,
  gave: Demand,
): { free: Demand; typed: Typed[] } {
  const typed = DEMAND_NAMES.filter(
    (name) =>
      name in demand &&
      name in gave &&
      ![gave, demand].some((other) => isSameParameter(name, stored[name], other[name])),
  );
  return {
    free: Object.fromEntries(Object.entries(demand).filter(([name]) => !typed.includes(name as DemandName))),
    typed: typed.map((field) => ({
      field,
      typed: formatParameter(field, stored[field]),
      fromSales: formatParameter(field, demand[field]),
    })),
  };
}
