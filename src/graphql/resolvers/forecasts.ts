import { DEMAND_PATTERNS, MAX_PERIODS } from "../../engine/forecast/index.ts";
import { MAX_PROFILE_LENGTH } from "../../engine/input/index.ts";
import { forecastFrom } from "../../sales/demand.ts";
import type { Sales } from "../../sales/types.ts";
import { patternsOf } from "../../scenarios/sales.ts";
import { updateSales } from "../../scenarios/save-sales.ts";
import type { Decided, Scenario } from "../../scenarios/types.ts";
import type { Context } from "../context.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { EFFORT, type Price, priced } from "../limits/price.ts";
import { FORECAST_EFFORT } from "./calculations.ts";
import { changingOne } from "./change-payloads.ts";

const PROFILE: Price = { sizes: () => ({ periods: MAX_PROFILE_LENGTH }) };
const KEPT: Price = { sizes: () => ({ periods: MAX_PERIODS }), effort: EFFORT.row };
const PATTERNS: Price = { length: DEMAND_PATTERNS.length };

const kept =
  <Name extends keyof Sales>(name: Name) =>
  async (scenario: Scenario, _: unknown, { salesOf }: Context): Promise<Sales[Name] | null> =>
    (await salesOf(scenario))?.[name] ?? null;

export const forecastResolvers: Resolvers = {
  Mutation: {
    scenarioSalesUpdate: priced(
      { effort: FORECAST_EFFORT },
      changingOne<Decided, "scenario">("scenario")(updateSales),
    ),
  },
  Scenario: {
    sales: priced(KEPT, kept("sold")),
    daysOutOfStock: priced(KEPT, kept("daysOut")),
    ownForecast: priced(KEPT, kept("ownForecast")),
    leftOut: priced(
      { ...KEPT, length: MAX_PERIODS },
      async (scenario, _, { salesOf }) => (await salesOf(scenario))?.leftOut ?? [],
    ),
    patterns: priced(PATTERNS, patternsOf),
    forecast: priced(
      { ...PROFILE, effort: EFFORT.row + FORECAST_EFFORT },
      async (scenario, _, { salesOf }) => {
        const sales = await salesOf(scenario);
        return sales && forecastFrom(sales, scenario.parameters);
      },
    ),
  },
  Parameters: { demandProfile: priced(PROFILE) },
  Forecast: { patterns: priced(PATTERNS), explanation: priced({ effort: EFFORT.explanation }) },
  Series: { values: priced({ length: ({ periods }) => periods }) },
};
