import { type Parameters, perPeriod } from "../input/index.ts";
import { amount, counted, figure } from "../support/index.ts";
import type { Guesses } from "./ranges.ts";
import type { Hedge } from "./types.ts";

type Figures = Omit<Hedge, "explanation">;

const NOUNS = {
  beta: "the share who wait",
  backorderCost: "the backorder cost",
  lostSaleCost: "the lost-sale cost",
};

/** What to do, what not knowing costs at most and in which case, and how two simpler plans fare. */
export function explainHedge(guesses: Guesses, hedge: Figures, worstCaseCost: number): string {
  const { parameters } = guesses;
  const { worstRegret, worstCase, middleRegret, meetAllRegret } = hedge;
  const unknown = (Object.keys(NOUNS) as (keyof typeof NOUNS)[]).filter(
    (name) => guesses[name]?.from !== guesses[name]?.to,
  );
  const steady =
    (parameters.demandDeviation ?? parameters.leadTimeDeviationDays) === null
      ? ""
      : " The hedge takes demand as steady, and holds no safety stock.";
  const plan = whatToDo(parameters, hedge);
  if (unknown.length === 0)
    return `${plan} Nothing is in doubt, so this is the optimum and has no regret.${steady}`;

  const subject = unknown.map((name) => NOUNS[name]).join(" and ");
  if (worstRegret === 0)
    return `${plan} This is the best plan over the whole range, so measuring ${subject} would save nothing.${steady}`;

  const where = unknown.map((name) => `${NOUNS[name]} is ${figure(worstCase[name] ?? 0, 4)}`).join(" and ");
  const middle =
    middleRegret === null
      ? "could leave a backlog that a run does not clear"
      : `could cost ${amount(middleRegret)} more than the best plan`;
  return (
    `${plan} Not knowing then costs at most ${amount(worstRegret)} ${perPeriod(parameters)}, which is ${figure((100 * worstRegret) / worstCaseCost, 2)}% ` +
    `of the best cost, in the case that ${where}. Planning for the middle of the range ${middle}, and never running out could cost ` +
    `${amount(meetAllRegret)} more. Measuring ${subject} is worth the trouble only if it costs less than ${amount(worstRegret)} ${perPeriod(parameters)}.${steady}`
  );
}

function whatToDo({ productionRate }: Parameters, { lotSize, waitDays }: Figures): string {
  if (waitDays === null) return "Do not stock this item: lose all sales.";
  const [verb, start] =
    productionRate === null ? ["Order", "have each order arrive"] : ["Make", "start each run"];
  const moment =
    waitDays === 0 ? "just as stock runs out" : `${counted(figure(waitDays, 4), "day")} after stock runs out`;
  return `${verb} ${counted(amount(lotSize), "unit")} at a time, and ${start} ${moment}.`;
}
