import { quoted } from "../../common/phrases.ts";
import { grouped } from "../../common/text.ts";
import { type Column, periodHintOf } from "../columns/index.ts";
import { pastLimit } from "../file-error.ts";
import { dateCellLabelOf, type PeriodLabel, withoutTime } from "../language/index.ts";
import { MAX_DATES } from "../limits.ts";
import { isUnreadable, type Row, textOf } from "../table.ts";
import type { RowError } from "../types.ts";
import { copyOf } from "./draft.ts";

/** Numbers each distinct date or label as it is first seen. */
export class PeriodNumbers {
  readonly #labels: PeriodLabel[] = [];
  readonly #texts: string[] = [];
  readonly #numbers = new Map<string, number | null>();
  readonly #columns: Column[];

  constructor(columns: Column[]) {
    this.#columns = columns;
    // With no dates, the whole file is one period.
    if (columns.length === 0)
      this.#numbers.set(
        "",
        this.#added({ kind: "count", period: null, index: 0, hasYear: false, rest: [] }, "the file's start"),
      );
  }

  /** Null if the row has no date that can be read. */
  numberOf({ cells }: Row): number | null {
    const text = this.#columns.map(({ index }) => withoutTime(textOf(cells[index]))).join(" ");
    let number = this.#numbers.get(text);
    if (number !== undefined) return number;
    const label = dateCellLabelOf(text, periodHintOf(this.#columns[0] as Column));
    number = label?.rest.length === 0 ? this.#added(label, copyOf(text)) : null;
    if (number !== null || this.#numbers.size < 2 * MAX_DATES)
      this.#numbers.set(copyOf(text.slice(0, 100)), number);
    return number;
  }

  /** The labels with these numbers, numbered anew in that order. */
  only(numbers: number[]): { labels: PeriodLabel[]; texts: string[] } {
    return {
      labels: numbers.flatMap((at) => this.#labels[at] ?? []),
      texts: numbers.flatMap((at) => this.#texts[at] ?? []),
    };
  }

  faultIn({ line, cells }: Row): RowError {
    const { header, index } = this.#columns[0] as Column;
    const cell = cells[index] ?? "";
    const fault =
      isUnreadable(cell) && !cell.date
        ? cell.fault
        : `${cell === "" ? "is blank" : `holds ${quoted(textOf(cell))}, which is not a date`}. Give one such as 2025-03-14.`;
    return { line, column: header, message: `The cell ${fault}` };
  }

  #added(label: PeriodLabel, text: string): number {
    if (this.#texts.push(text) > MAX_DATES)
      throw pastLimit(`The history has more dates than the limit of ${grouped(MAX_DATES)}. Shorten it.`);
    return this.#labels.push(label) - 1;
  }
}
