import { type Cell, isFilled } from "../table.ts";

/** "Total" or "Average" alone is `plain`. "Total pumps" and a row with no name are `possible`. */
export type TotalsLabel = "plain" | "possible";

const WORD =
  "(?:(?:grand|sub)[ -]?)?totals?|sum|summe|gesamt(?:summe|ergebnis)?|totaal|totale|totales|totais|totali|soma|suma|somma|zwischensumme|sous-total|total geral|total general|total général|totale complessivo|totale generale|ergebnis|(?:overall )?result";
const SUMMARY =
  "average|avg|promedio|média|moyenne|durchschnitt|mittelwert|mean|median|overall|all (?:items|products|skus)";
const PLAIN = new RegExp(`^(?:${WORD}|${SUMMARY}) ?:?$`, "i");
const POSSIBLE = new RegExp(`^(?:${WORD})\\b|\\b(?:${WORD}):?$`, "i");

export function totalsLabelOf(cells: Cell[], nameAt: number): TotalsLabel | null {
  const name = cells[nameAt] ?? "";
  const text = isFilled(name) ? name : cells.find(isFilled);
  if (typeof text === "string" && PLAIN.test(text)) return "plain";
  return (nameAt >= 0 && name === "") || (typeof text === "string" && POSSIBLE.test(text))
    ? "possible"
    : null;
}

/** Tells a row of totals from an item that happens to be called Total, by adding up the demand above it. */
export class RunningTotals {
  #all = 0;
  #section = 0;
  #itemCount = 0;
  #highestCost = 0;

  /** `isComplete` says that the row has all that an item needs, and `ownCost` is the setup cost in its own cell. */
  judge(
    label: TotalsLabel | null,
    demand: number | null,
    isComplete: boolean,
    ownCost: number | null,
  ): "total" | "item" | "unsure" {
    const addsUpTo = (sum: number): boolean =>
      demand !== null && sum > 0 && Math.abs(demand - sum) <= 0.001 * sum;
    const addsUp = label !== null && (addsUpTo(this.#section) || addsUpTo(this.#all));
    const isMean = addsUpTo(this.#all / this.#itemCount) && this.#itemCount > 1;
    const isTotal = label === "plain" ? addsUp || isMean || !isComplete : addsUp && this.#itemCount > 1;
    // A row of totals leaves the costs blank, or adds them up too.
    const hasItemsCost = label === "possible" && ownCost !== null && ownCost <= this.#highestCost;
    if (isTotal && !hasItemsCost) {
      this.#section = 0;
      return "total";
    }
    this.#all += demand ?? 0;
    this.#section += demand ?? 0;
    this.#itemCount++;
    this.#highestCost = Math.max(this.#highestCost, ownCost ?? 0);
    return isTotal ? "unsure" : "item";
  }
}
