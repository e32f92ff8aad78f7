import { linesOf, quoted } from "../../common/phrases.ts";
import type { Header } from "../layout/index.ts";
import type { Row } from "../table.ts";
import type { Draft } from "./draft.ts";

/** Finds the rows of a CSV file whose cells may have slipped into the wrong columns. */
export class RowWidths {
  readonly #separator: string;
  readonly #headerWidth: number;
  /** Up to the last column that has a header. */
  readonly #least: number;
  /** One more than the header, where every row ends with a separator. */
  readonly #most: number;
  /** The number of cells in each short row, by line. */
  readonly #shortRows = new Map<number, number>();
  #writesTrailingBlanks = false;

  constructor({ texts }: Header, sample: readonly Row[], separator: string, judgesShortRows = true) {
    this.#separator = separator;
    this.#headerWidth = texts.length;
    this.#least = judgesShortRows ? texts.findLastIndex((text) => text !== "") + 1 : 0;
    const padded = sample.filter(({ cells }) => cells.length > texts.length && cells.at(-1) === "");
    const isHabit = padded.length > 1 && padded.length > sample.length / 2;
    this.#most = isHabit ? Math.min(...padded.map(({ cells }) => cells.length)) : texts.length;
  }

  /** What is wrong with a row that is too long. Short rows are judged at the end. */
  check({ line, cells }: Row): string | null {
    if (cells.length < this.#least) this.#shortRows.set(line, cells.length);
    else if (cells[this.#least - 1] === "") this.#writesTrailingBlanks = true;

    const overflows =
      cells.length > this.#headerWidth && cells.slice(this.#headerWidth).some((cell) => cell !== "");
    if (!overflows && cells.length <= this.#most) return null;
    return this.#mismatch(cells.length, `Put quotes around any value that holds ${quoted(this.#separator)}.`);
  }

  /** Some programs leave out a row's last cells when they are blank. In any other file, a short row lost a cell. */
  conclude(drafts: Draft[], notes: string[]): void {
    if (this.#shortRows.size === 0) return;
    const short = drafts.filter(({ line, label }) => label === null && this.#shortRows.has(line));
    if (short.length > 1 && !this.#writesTrailingBlanks) {
      const lines = linesOf(short.map(({ line }) => line));
      notes.push(
        `There are fewer cells than headers at ${lines}. The last columns were read as blank there.`,
      );
      return;
    }
    for (const draft of short) {
      const fix = `Add what is missing, with ${quoted(this.#separator)} for each blank cell.`;
      draft.fault = {
        line: draft.line,
        column: null,
        message: this.#mismatch(this.#shortRows.get(draft.line) ?? 0, fix),
      };
    }
  }

  #mismatch(cellCount: number, fix: string): string {
    return `The row has ${cellCount} ${cellCount === 1 ? "cell" : "cells"}, and the header has ${this.#headerWidth}. ${fix}`;
  }
}
