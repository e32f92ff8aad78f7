import { linesOf } from "../../../common/phrases.ts";
import { damaged, tooManyColumns, tooManyRows } from "../../file-error.ts";
import { HEADER_SEARCH_ROWS, MAX_COLUMNS, MAX_ROWS } from "../../limits.ts";
import { type Cell, dateCell, errorCell, type Row, type Table, UNCALCULATED } from "../../table.ts";
import type { Archive } from "../archive.ts";
import { SHORT_TEXT, TextCollector } from "../text.ts";
import { type Attributes, isOn, walkInSteps, type XmlVisitor } from "../xml.ts";
import type { NumberFormat } from "./number-formats.ts";
import { columnIndex, type Scan, scanSheet } from "./scan-sheet.ts";

/** What all the sheets of a workbook share. */
export interface Workbook {
  archive: Archive;
  strings: string[];
  formats: NumberFormat[];
  countsFrom1904: boolean;
  /** It was written by a library that cannot calculate, and so stores 0 for each formula. */
  awaitsCalculation: boolean;
}

const MAX_LINE = 1_048_576;

export function openSheet(workbook: Workbook, path: string): Pick<Table, "read" | "checkItemLimits"> {
  /** Made when the header is read. */
  let scan: Scan | undefined;

  async function* read(notes: string[]): AsyncGenerator<Row[]> {
    // A reading uses up the merges. Without any, one scan serves every reading.
    if (!scan || scan.hasMerges) scan = await scanSheet(workbook.archive, path);
    const { merges } = scan;
    const sheet = new SheetVisitor(workbook);
    const steps = walkInSteps(workbook.archive, path, sheet);
    try {
      while (!(await steps.next()).done) yield sheet.rows.splice(0).map(merges.fill);
    } finally {
      await steps.return(undefined);
    }
    if (sheet.hiddenLines.length > 0) notes.push(`Hidden rows were read too: ${linesOf(sheet.hiddenLines)}.`);
    notes.push(...merges.notes);
  }

  function checkItemLimits(): void {
    if (scan && scan.leastRowCount > MAX_ROWS + HEADER_SEARCH_ROWS) throw tooManyRows();
  }

  return { read, checkItemLimits };
}

class SheetVisitor implements XmlVisitor {
  readonly rows: Row[] = [];
  readonly hiddenLines: number[] = [];
  readonly #workbook: Workbook;
  readonly #collector = new TextCollector(SHORT_TEXT);
  #row: Row = { line: 0, cells: [] };
  #isRowHidden = false;
  #column = -1;
  #cell: Attributes = {};
  #hasFormula = false;
  #hasValue = false;

  constructor(workbook: Workbook) {
    this.#workbook = workbook;
  }

  open(name: string, attributes: Attributes): void {
    this.#collector.open(name);
    if (name === "c") {
      this.#column = attributes.r === undefined ? this.#column + 1 : columnIndex(attributes.r);
      this.#cell = attributes;
      this.#hasFormula = this.#hasValue = false;
    } else if (name === "v" || name === "is") {
      this.#hasValue = true;
    } else if (name === "f") {
      this.#hasFormula = true;
    } else if (name === "row") {
      const line = Number(attributes.r ?? this.#row.line + 1);
      if (!(Number.isInteger(line) && line > this.#row.line && line <= MAX_LINE))
        throw damaged("its rows are out of order");
      this.#row = { line, cells: [] };
      this.#isRowHidden = isOn(attributes.hidden);
      this.#column = -1;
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
    const isText = type === "inlineStr" || type === "str";
    const raw = isText ? this.#collector.take() : this.#collector.takeRaw().trim();
    const isPlaceholder = this.#workbook.awaitsCalculation && (raw === "0" || raw === "");
    if (this.#hasFormula && (isPlaceholder || !this.#hasValue || (raw === "" && !isText)))
      return UNCALCULATED;
    if (isText || raw === "") return raw;
    switch (type) {
      case "s":
        return this.#sharedString(Number(raw));
      case "b":
        return raw === "0" ? "FALSE" : "TRUE";
      case "d":
        return dateCell(raw.slice(0, 10));
      case "e":
        return errorCell(raw);
      default: {
        const value = Number(raw);
        if (!Number.isFinite(value)) return { fault: "holds a broken number. Type it again." };
        return this.#workbook.formats[Number(style)]?.(value, this.#workbook.countsFrom1904) ?? value;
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
