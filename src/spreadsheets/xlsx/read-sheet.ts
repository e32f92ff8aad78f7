import { tooManyColumns } from "../file-error.ts";
import { MAX_COLUMNS } from "../limits.ts";
import { linesOf, listed } from "../../common/phrases.ts";
import type { Cell, Row, Unreadable } from "../table.ts";
import { type Archive, damaged } from "./archive.ts";
import { DATE, type NumberFormat } from "./number-formats.ts";
import { TextCollector } from "./text.ts";
import { type Attributes, walkInSteps, type XmlVisitor } from "./xml.ts";

/** What all the sheets of a workbook share. */
export interface Workbook {
  archive: Archive;
  strings: string[];
  formats: NumberFormat[];
}

const UNCALCULATED: Unreadable = {
  fault: "holds a formula with no saved result. Open the file in a spreadsheet and save it again.",
};

const MAX_LINE = 1_048_576;

export async function* readSheet(workbook: Workbook, path: string, notes: string[]): AsyncGenerator<Row[]> {
  const sheet = new SheetVisitor(workbook);
  const steps = walkInSteps(workbook.archive, path, sheet);
  try {
    while (!(await steps.next()).done) yield sheet.rows.splice(0);
  } finally {
    await steps.return(undefined);
  }
  if (sheet.hiddenLines.length > 0) notes.push(`Hidden rows were read too: ${linesOf(sheet.hiddenLines)}.`);
  if (sheet.tallMerges.length > 0) {
    notes.push(
      `Merged cells count for their first row only, and are blank below it: ${listed(sheet.tallMerges)}.`,
    );
  }
}

class SheetVisitor implements XmlVisitor {
  readonly rows: Row[] = [];
  readonly hiddenLines: number[] = [];
  readonly tallMerges: string[] = [];
  readonly #workbook: Workbook;
  readonly #collector = new TextCollector();
  #row: Row = { line: 0, cells: [] };
  #isRowHidden = false;
  #column = -1;
  #cell: Attributes = {};
  #hasFormula = false;

  constructor(workbook: Workbook) {
    this.#workbook = workbook;
  }

  open(name: string, attributes: Attributes): void {
    this.#collector.open(name);
    if (name === "c") {
      this.#column = attributes.r === undefined ? this.#column + 1 : columnIndex(attributes.r);
      this.#cell = attributes;
      this.#hasFormula = false;
    } else if (name === "f") {
      this.#hasFormula = true;
    } else if (name === "row") {
      const line = Number(attributes.r ?? this.#row.line + 1);
      if (!(Number.isInteger(line) && line > this.#row.line && line <= MAX_LINE))
        throw damaged("its rows are out of order");
      this.#row = { line, cells: [] };
      this.#isRowHidden = attributes.hidden === "1" || attributes.hidden === "true";
      this.#column = -1;
    } else if (name === "mergeCell" && this.tallMerges.length < 1000) {
      const [range, top, bottom] =
        /^[A-Z]{1,3}(\d{1,7}):[A-Z]{1,3}(\d{1,7})$/.exec(attributes.ref ?? "") ?? [];
      if (range !== undefined && top !== bottom) this.tallMerges.push(range);
    }
  }

  readonly text = (text: string): void => this.#collector.add(text);

  close(name: string): void {
    this.#collector.close(name);
    const { line, cells } = this.#row;
    if (name === "c") {
      const cell = this.#value();
      if (cell === "") return;
      if (this.#column >= MAX_COLUMNS) throw tooManyColumns(line);
      while (cells.length < this.#column) cells.push("");
      cells[this.#column] = cell;
    } else if (name === "row" && cells.length > 0) {
      this.rows.push(this.#row);
      if (this.#isRowHidden) this.hiddenLines.push(line);
    }
  }

  #value(): Cell {
    const { t: type, s: style = 0 } = this.#cell;
    if (type === "inlineStr" || type === "str") return this.#collector.take();
    const raw = this.#collector.takeRaw().trim();
    if (raw === "") return this.#hasFormula ? UNCALCULATED : "";
    switch (type) {
      case "s":
        return this.#sharedString(Number(raw));
      case "b":
        return raw === "0" ? "FALSE" : "TRUE";
      case "d":
        return DATE;
      case "e":
        return { fault: `holds the error ${Buffer.from(raw.slice(0, 20)).toString()}. Mend its formula.` };
      default: {
        const value = Number(raw);
        if (!Number.isFinite(value)) return { fault: "holds a broken number. Type it again." };
        return this.#workbook.formats[Number(style)]?.(value) ?? value;
      }
    }
  }

  #sharedString(index: number): string {
    const text = this.#workbook.strings[index];
    if (text === undefined) throw damaged(`row ${this.#row.line} refers to text that is missing`);
    // One long text that every row refers to is as much work as a copy in each.
    this.#collector.charge(text);
    return text;
  }
}

/** 0 for A7, and 26 for AA7. */
function columnIndex(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    number = number * 26 + (reference.charCodeAt(at) & 31);
  return Math.max(0, number - 1);
}
