// Unread columns of a history can show that its rows must not be added up.
import { listed, quoted } from "../../common/phrases.ts";
import { foldCaseAndAccents } from "../../common/text.ts";
import { addWarning, type Column, type Reading } from "../columns/index.ts";
import { KIND_HEADER, NO_DEMAND, wordsOf } from "../language/index.ts";
import { type Row, textOf } from "../table.ts";
import type { RowError } from "../types.ts";
import { copyOf } from "./draft.ts";

/** A column with more values than this names customers or orders, not kinds. */
const MAX_KINDS = 20;

export class UnlikeRows {
  readonly #measure: Column | null;
  readonly #measures = new Map<object, string>();
  readonly #kinds: Map<Column, Set<string>>;

  constructor({ columns, measure, location }: Reading) {
    this.#measure = measure;
    const unread = columns.filter(
      (column) =>
        (column.field ?? "description") === "description" &&
        !column.mappedTo &&
        column !== measure &&
        column !== location,
    );
    this.#kinds = new Map(unread.map((column) => [column, new Set()]));
  }

  /** Gives an error if the row counts its item in another unit than an earlier one did. */
  observe({ line, cells }: Row, item: object): RowError | null {
    for (const [column, kinds] of this.#kinds) {
      const text = textOf(cells[column.index]);
      if (text !== "" && !kinds.has(text) && kinds.add(copyOf(text)).size > MAX_KINDS)
        this.#kinds.delete(column);
    }
    const measure = this.#measure ? textOf(cells[this.#measure.index]) : "";
    if (measure === "") return null;
    const first = this.#measures.get(item);
    if (first === undefined) this.#measures.set(item, copyOf(measure));
    if (first === undefined || first === measure || wordsOf(first).join() === wordsOf(measure).join())
      return null;
    const message = `The row counts in ${quoted(measure)}, and an earlier one of its item in ${quoted(first)}. Convert them to one unit.`;
    return { line, column: this.#measure?.header ?? null, message };
  }

  warn(): void {
    for (const [column, kinds] of this.#kinds) {
      const namesKind = kinds.size > 1 && KIND_HEADER.test(wordsOf(column.header).join(" "));
      const words = [...kinds].map(foldCaseAndAccents);
      const goesBothWays = words.includes("in") && words.includes("out");
      if (!namesKind && !goesBothWays && !words.some((word) => NO_DEMAND.test(word))) continue;
      addWarning(
        column,
        `Every row was added to the demand, whatever it says here: ${listed([...kinds].map(quoted))}. Remove the rows that are no demand, and make returns negative.`,
      );
    }
  }
}
