// A change to one scenario's sales, and to the demand that follows from them.
import { invalid, Rejection } from "../common/errors.ts";
import { MAX_PERIODS } from "../engine/forecast/index.ts";
import {
  checkSeries,
  dateOf,
  dayOf,
  endOf,
  indexAt,
  InputError,
  periodInWords,
  type Series,
  SIGNED,
  startOf,
} from "../engine/input/index.ts";
import { intent } from "../records/change-set.ts";
import { noting, withFacts } from "../records/facts.ts";
import { changeRecord, type Outcome, rejectArchived, type Request } from "../records/single.ts";
import { saving } from "../records/steps.ts";
import { countedSales, demandFrom } from "../sales/demand.ts";
import { merged } from "../sales/merge.ts";
import { NO_SALES, type Sales } from "../sales/types.ts";
import { isSavedAlready } from "./changes.ts";
import { applyEdit } from "./content.ts";
import { SCENARIOS } from "./kind.ts";
import { besideTyped, salesFacts, salesOf } from "./sales.ts";
import { decided } from "./stored.ts";
import type { Decided } from "./types.ts";

export interface SalesEdit {
  sales?: Series | null;
  leaveOut?: string[] | null;
  countAgain?: string[] | null;
  dropOwnForecast?: boolean | null;
  forecast?: boolean | null;
  replaceTypedDemand?: boolean | null;
}

export function updateSales(
  request: Request,
  { id, input }: { id: string; input: SalesEdit },
): Promise<Outcome<Decided>> {
  const message = messageOf(input);
  return changeRecord(SCENARIOS, request, id, intent("EDIT", message), async (current, planning) => {
    rejectArchived(SCENARIOS, current);
    const [kept] = await salesOf(planning, [current]);
    const sales = edited(kept ?? NO_SALES, input);
    const { demand, patterns } = demandFrom(sales, current.parameters);
    const { free } = besideTyped(demand, current.parameters, input.replaceTypedDemand ? {} : sales.gave);
    const content = applyEdit(current, { parameters: free }, ["input"]);
    const facts = salesFacts({ ...sales, gave: { ...sales.gave, ...demand } }, patterns);
    if (isSavedAlready(current, content)) return { steps: noting(current, facts) };
    return { steps: [withFacts(saving(current, decided(content, current.forkedFrom), message), facts)] };
  });
}

function messageOf({ sales, leaveOut, countAgain, dropOwnForecast }: SalesEdit): string {
  if (sales) return "Added to the sales";
  if (leaveOut?.length) return "Left some sales out of the demand";
  if (countAgain?.length) return "Counted some sales again";
  return dropOwnForecast ? "Dropped the team's own forecast" : "Took the demand from the sales";
}

function edited(
  kept: Sales,
  { sales: added, leaveOut, countAgain, dropOwnForecast, forecast }: SalesEdit,
): Sales {
  const sold = added ? merged(kept.sold, checked(added)).series : kept.sold;
  function periodsOf(field: "leaveOut" | "countAgain", dates: string[] | null | undefined): Set<number> {
    const stray = dates?.find((date) => !sold || date < sold.start || dayOf(date) >= endOf(sold));
    if (stray === undefined) return new Set(sold && dates?.map((date) => indexAt(sold, dayOf(date))));
    const span =
      sold &&
      `${periodInWords(sold.step, sold.start)} to ${periodInWords(sold.step, dateOf(startOf(sold, sold.values.length - 1)))}`;
    throw new Rejection(
      invalid(
        ["input", field],
        `No sales are kept for ${stray}. ${span ? `Give a date from ${span}.` : "Import some first."}`,
      ),
    );
  }
  const [out, back] = [periodsOf("leaveOut", leaveOut), periodsOf("countAgain", countAgain)];
  const periods = sold
    ? [...new Set([...kept.leftOut.map((date) => indexAt(sold, dayOf(date))), ...out])]
    : [];
  const sales = {
    ...kept,
    sold,
    leftOut: periods
      .filter((at) => at >= 0 && !back.has(at))
      .map((at) => dateOf(startOf(sold as Series, at)))
      .sort(),
    ownForecast: dropOwnForecast ? null : kept.ownForecast,
    isForecast: forecast ?? kept.isForecast,
  };
  if (countedSales(sales) ?? kept.ownForecast) return sales;
  throw new Rejection(invalid(["input"], "No period of sales would count. Give some, or leave fewer out."));
}

function checked(sales: Series): Series {
  try {
    return checkSeries("sales", sales, SIGNED, MAX_PERIODS);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Rejection(...error.problems.map(({ field, message }) => invalid(["input", ...field], message)));
  }
}
