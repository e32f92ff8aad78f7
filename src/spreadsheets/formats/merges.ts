import { linesOf } from "../../common/phrases.ts";
import { pastLimit } from "../file-error.ts";
import type { Cell, Row } from "../table.ts";

const MAX_MERGES = 200_000;

/** Gives the value of a cell that is merged down a column to each of its rows. */
export class Merges {
  /** By first line: the column and the last line of each merge. */
  readonly #starts = new Map<number, [column: number, lastLine: number][]>();
  readonly #open = new Map<number, { cell: Cell; lastLine: number }>();
  readonly #filledLines: number[] = [];
  #count = 0;

  add(column: number, firstLine: number, lastLine: number): void {
    if (lastLine <= firstLine) return;
    if (++this.#count > MAX_MERGES) throw pastLimit("The sheet has too many merged cells. Unmerge them.");
    const starts = this.#starts.get(firstLine) ?? [];
    starts.push([column, lastLine]);
    this.#starts.set(firstLine, starts);
  }

  /** Takes each row once, in order. */
  readonly fill = (row: Row): Row => {
    const { line, cells } = row;
    for (const [column, { cell, lastLine }] of this.#open) {
      if (line > lastLine) this.#open.delete(column);
      else {
        while (cells.length < column) cells.push("");
        cells[column] = cell;
        if (this.#filledLines.at(-1) !== line) this.#filledLines.push(line);
      }
    }
    for (const [column, lastLine] of this.#starts.get(line) ?? []) {
      const cell = cells[column] ?? "";
      if (cell !== "") this.#open.set(column, { cell, lastLine });
    }
    return row;
  };

  get notes(): string[] {
    if (this.#filledLines.length === 0) return [];
    return [
      `A merged cell's whole value counts for each of its rows, so it was repeated at ${linesOf(this.#filledLines)}.`,
    ];
  }
}
