// A history's column of the days on which an item was out of stock.
import { addNote, addWarning, type Column, columnShowing, type Reading } from "../columns/index.ts";
import { numberIn, wordsOf } from "../language/index.ts";
import type { Row } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import type { Draft } from "./draft.ts";

export class DaysOut {
  readonly #column: Column | undefined;

  /** Also says on the column what is made of it. */
  constructor({ columns }: Reading, { forecast }: ReadOptions) {
    const column = columnShowing(
      "stockout",
      columns.filter(({ field }) => field === null),
    );
    this.#column = column && wordsOf(column.header).includes("day") ? column : undefined;
    if (!column) return;
    if (this.#column && forecast)
      addNote(column, "These days count as days with the usual demand, and not as days without any.");
    else
      addWarning(
        column,
        `Time out of stock counts as time without demand, so the demand may be too low. A forecast allows for it${this.#column ? "" : ", if its header says that it counts days"}.`,
      );
  }

  /** Several rows of one period repeat its days, so the highest counts. */
  add(draft: Draft, label: number, { cells }: Row): void {
    const days = this.#column ? numberIn(cells[this.#column.index]) : NaN;
    if (!(days >= 0)) return;
    draft.daysOutByLabel ??= new Map();
    draft.daysOutByLabel.set(label, Math.max(days, draft.daysOutByLabel.get(label) ?? 0));
  }

  /** `used` has the old number of each label that is left. */
  renumber(drafts: Draft[], used: number[]): void {
    const numbers = new Map(used.map((label, number) => [label, number]));
    for (const draft of drafts)
      draft.daysOutByLabel &&= new Map(
        [...draft.daysOutByLabel].map(([label, days]) => [numbers.get(label) ?? -1, days]),
      );
  }
}
