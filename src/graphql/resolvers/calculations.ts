import { authorizeCalculation } from "../../accounts/access.ts";
import { invalid, limitExceeded } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import {
  decide,
  evaluate,
  forecast,
  hedge,
  InputError,
  planOrders,
  sweep,
  type ParametersInput,
} from "../../engine/index.ts";
import { MAX_REASONS } from "../../engine/analysis/index.ts";
import { MAX_PERIODS } from "../../engine/forecast/index.ts";
import { DAYS_PER_YEAR } from "../../engine/input/index.ts";
import {
  FULLY_SEARCHED_ITEMS,
  MAX_ITEMS,
  MAX_RUNS,
  MAX_STOCK_POINTS,
  stoppableSchedule,
} from "../../engine/machine/index.ts";
import { MAX_NEXT_RUNS, stoppableNextRuns } from "../../engine/runs/index.ts";
import { MAX_RECEIPTS } from "../../engine/orders/index.ts";
import { MAX_SWEEP_POINTS } from "../../engine/sweep/index.ts";
import type { Context } from "../context.ts";
import type { Resolvers, ResolversParentTypes } from "../generated/resolvers.ts";
import {
  countOf,
  EFFORT,
  fieldsOf,
  items,
  lengthOf,
  listSize,
  type Price,
  priced,
  type RawArguments,
  type Sizes,
} from "../limits/price.ts";
import { fieldsUnder, fragmentsOf, type Operation } from "../operation.ts";

const MAX_BATCH_ITEMS = 10_000;
const DEFAULT_BETA_COUNT = 101;

export const points = ({ betas, rhos }: Sizes): number => betas * rhos;
export const SWEEP: Price = { sizes: gridSizes, effort: (sizes) => 8 * points(sizes) };
export const HEDGE: Price = { effort: 5_000 };
export const FORECAST_EFFORT = 2_500;
export const PLAN_EFFORT = 3_000;
/** Of the longest search, which a few items reach with a long horizon. */
export const NEXT_RUNS_EFFORT = 8_000_000;
const COLUMN: Price = { length: ({ betas }) => betas };

export function gridSizes(args: RawArguments, maxPoints = MAX_SWEEP_POINTS): Partial<Sizes> {
  const grid = fieldsOf(args.grid);
  const betas = lengthOf(grid.betas) ?? countOf(grid.betaCount ?? DEFAULT_BETA_COUNT);
  const rhos = lengthOf(grid.rhos) ?? 1;
  if (betas * rhos <= maxPoints) return { betas, rhos };
  throw limitExceeded(
    `grid has ${grouped(betas * rhos)} points, and the limit is ${grouped(maxPoints)}. Use fewer betas or rhos.`,
  );
}

export function lineSize(name: string, list: unknown): Partial<Sizes> {
  return listSize(name, list, MAX_ITEMS, " on one machine. Plan fewer together.");
}

export function scheduleEffort(sizes: Sizes): number {
  return 250_000 * Math.min(sizes.items, FULLY_SEARCHED_ITEMS);
}

/** With a deviation, the reorder point is searched for. */
function decisionEffort(parameters: unknown): number {
  const { demandDeviation, leadTimeDeviationDays } = fieldsOf(parameters);
  return (demandDeviation ?? leadTimeDeviationDays) == null ? 40 : 600;
}

const DECISION: Price = { effort: (_, { parameters }) => decisionEffort(parameters) };

const BATCH: Price = {
  sizes: (args) => listSize("items", args.items ?? [], MAX_BATCH_ITEMS, ". Send several batches."),
  length: items,
  effort: (_, args) => [args.items].flat().reduce((sum: number, item) => sum + decisionEffort(item), 0),
};

function allow({ caller, anonymousCalculations }: Context): void {
  authorizeCalculation(caller(), anonymousCalculations);
}

function decideItem(item: ParametersInput, index: number): ResolversParentTypes["DecisionResult"] {
  try {
    return { decision: decide(item), errors: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const errors = error.problems.map(({ field, message }) =>
      invalid(["items", String(index), ...field.slice(1)], message),
    );
    return { decision: null, errors };
  }
}

export const calculationResolvers: Resolvers = {
  Query: {
    decide: priced({ ...DECISION, allow }, (_, { parameters }) => decide(parameters)),
    decideMany: priced({ ...BATCH, allow }, (_, args) => args.items.map(decideItem)),
    sweep: priced({ ...SWEEP, allow }, (_, { parameters, grid }) => sweep(parameters, grid)),
    hedge: priced({ ...HEDGE, allow }, (_, { parameters, ranges }) => hedge(parameters, ranges)),
    evaluate: priced({ ...DECISION, allow }, (_, { parameters, plan }) => evaluate(parameters, plan)),
    forecast: priced(
      {
        sizes: ({ periods }) => ({
          periods: Math.min(MAX_PERIODS, Math.max(countOf(periods), DAYS_PER_YEAR)),
        }),
        effort: FORECAST_EFFORT,
        allow,
      },
      (_, { sales, ...options }) => forecast(sales, options),
    ),
    planOrders: priced({ effort: PLAN_EFFORT, allow }, (_, { parameters, stock, ...options }) =>
      planOrders(parameters, stock, options),
    ),
    nextRuns: priced(
      { sizes: (args) => lineSize("items", args.items), effort: NEXT_RUNS_EFFORT, allow },
      (_, { items: line, ...options }, { checkpoint }) =>
        stoppableNextRuns(line, options, () => checkpoint("read")),
    ),
    schedule: priced(
      { sizes: (args) => lineSize("items", args.items), effort: scheduleEffort, allow },
      (_, { items: line, ...options }, { checkpoint }) =>
        stoppableSchedule(line, options, () => checkpoint("read")),
    ),
  },

  Decision: {
    alternatives: priced({ length: 3 }),
    explanation: priced({ effort: EFFORT.explanation }),
    reasons: priced({ length: MAX_REASONS, effort: 600 + EFFORT.explanation }),
    expectedAnnualSaving: priced({ effort: 600 }),
    procedures: priced({ length: 7 }),
    sensitivity: priced({ length: 8, effort: 680 }),
    timeline: priced({ length: 36 }, (decision, { withSafety }) =>
      withSafety ? decision.safetyTimeline : decision.timeline,
    ),
  },
  ProcedureVerdict: { steps: priced({ length: 4 }) },
  DecisionResult: { errors: priced({ length: 4 }) },
  UserError: { field: priced({ length: 3 }) },
  Hedge: { points: priced({ length: 41 }), explanation: priced({ effort: EFFORT.explanation }) },

  Sweep: {
    points: priced({ length: points }),
    series: priced({ length: ({ rhos }) => rhos, effort: ({ rhos }) => 50 * rhos }),
  },
  SweepSeries: {
    segments: priced({ length: 2 }),
    beta: priced(COLUMN),
    policy: priced(COLUMN),
    totalCost: priced(COLUMN),
    cycleTime: priced(COLUMN),
    fillRate: priced(COLUMN),
    lotSize: priced(COLUMN),
  },

  Schedule: {
    runs: priced({ length: MAX_RUNS }),
    items: priced({ length: MAX_ITEMS }),
    explanation: priced({ effort: 5 * EFFORT.explanation }),
  },
  NextRuns: {
    runs: priced({ length: MAX_NEXT_RUNS }),
    items: priced({ length: MAX_ITEMS }),
    warnings: priced({ length: MAX_ITEMS + 6 }),
  },
  // The items share the limit on runs, so each is priced at its part of it. A daily profile adds a point for each day.
  NextRunsItem: {
    shortages: priced({ length: MAX_NEXT_RUNS / MAX_ITEMS + MAX_RECEIPTS }),
    stock: priced({ length: (4 * MAX_NEXT_RUNS) / MAX_ITEMS + 2 * MAX_RECEIPTS + 1_100 }),
  },
  ScheduledItem: { stock: priced({ length: MAX_STOCK_POINTS }) },
};

/** Whether a query is sure to leave stored data alone. */
export function onlyCalculates({ document, definition }: Operation): boolean {
  const calculations = calculationResolvers.Query ?? {};
  const fields = fieldsUnder([definition], fragmentsOf(document));
  return fields.every(([{ name }]) => Object.hasOwn(calculations, name.value));
}
