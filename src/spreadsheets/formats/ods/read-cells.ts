import { type FileError, pastLimit, tooManyColumns } from "../../file-error.ts";
import { numeralOf, tidy } from "../../language/index.ts";
import { MAX_COLUMNS, MAX_ROW_LENGTH } from "../../limits.ts";
import { type Cell, dateCell, errorCell, hoursIn, type Row, UNCALCULATED } from "../../table.ts";
import { Merges } from "../merges.ts";
import { SHORT_TEXT, TextCollector } from "../text.ts";
import { type Attributes, cellTooLong, type XmlVisitor } from "../xml.ts";

/** A few bytes can repeat a row or a cell without end. */
const MAX_REPEATED_CELLS = 5_000_000;

/** Comments and drawings stand inside the cell that they are anchored to, but their text is not the cell's. */
const OVERLAY =
  /^(annotation|shapes|frame|g|custom-shape|rect|circle|ellipse|(poly)?line|(regular-)?polygon|path|connector|caption|measure)$/;

/** As #DIV/0!, #¡VALOR! or Err:502. */
const SHOWN_ERROR = /^(#[¡¿]?\p{L}|\p{L}+: ?\d{3}$)/u;

export interface OdsSheet {
  name: string;
  hidden: boolean;
  hiddenLines: number[];
  merges: Merges;
  /** It matters only if this sheet is the one to read. */
  fault?: FileError;
}

/** Hands each row that is not blank to `take`, which says whether it wants more of that sheet's. */
export class OdsVisitor implements XmlVisitor {
  readonly sheets: OdsSheet[] = [];
  readonly #take: (sheet: OdsSheet, row: Row) => boolean;
  readonly #hiddenStyles = new Set<string | undefined>();
  readonly #allowance = new TextCollector(SHORT_TEXT);
  #repeatedCells = 0;
  #style: string | undefined;
  #line = 1;
  #row: Attributes = {};
  #cells: Cell[] = [];
  #column = 0;
  #cell: Attributes = {};
  #paragraphs: string[] = [];
  #isInParagraph = false;
  #overlayDepth = 0;

  constructor(take: (sheet: OdsSheet, row: Row) => boolean) {
    this.#take = take;
  }

  open(name: string, attributes: Attributes): void {
    if (this.#overlayDepth > 0 || OVERLAY.test(name)) this.#overlayDepth++;
    else if (name === "style") this.#style = attributes["style:name"];
    else if (name === "table-properties" && attributes["table:display"] === "false")
      this.#hiddenStyles.add(this.#style);
    else if (name === "s") this.#addSpaces(repeatsOf(attributes["text:c"]));
    else if (name === "tab" || name === "line-break") this.text(" ");
    else if (name === "p") this.#isInParagraph = this.#paragraphs.push("") > 0;
    else if (name === "table-cell" || name === "covered-table-cell")
      [this.#cell, this.#paragraphs] = [attributes, []];
    else if (name === "table-row") [this.#row, this.#cells, this.#column] = [attributes, [], 0];
    else if (name === "table") {
      const hidden = this.#hiddenStyles.has(attributes["table:style-name"]);
      this.sheets.push({
        name: attributes["table:name"] ?? "",
        hidden,
        hiddenLines: [],
        merges: new Merges(),
      });
      this.#line = 1;
    }
  }

  readonly text = (text: string): void => {
    if (!this.#isInParagraph || this.#overlayDepth > 0) return;
    const paragraph = (this.#paragraphs.pop() ?? "") + text;
    if (paragraph.length + this.#paragraphs.push(paragraph) > MAX_ROW_LENGTH) throw cellTooLong();
  };

  close(name: string): void {
    const sheet = this.sheets.at(-1);
    if (this.#overlayDepth > 0) this.#overlayDepth--;
    else if (name === "p") this.#isInParagraph = false;
    else if (sheet && (name === "table-cell" || name === "covered-table-cell")) this.#endCell(sheet);
    else if (sheet && name === "table-row") this.#endRow(sheet);
  }

  #addSpaces(count: number): void {
    const spaces = " ".repeat(Math.min(count, MAX_ROW_LENGTH));
    // A few bytes can ask for any number of them.
    this.#allowance.charge(spaces);
    this.text(spaces);
  }

  #endCell(sheet: OdsSheet): void {
    const cell = this.#value();
    const end = this.#column + repeatsOf(this.#cell["table:number-columns-repeated"]);
    if (cell !== "" && end > MAX_COLUMNS) sheet.fault ??= tooManyColumns(this.#line);
    else if (cell !== "") {
      this.#countRepeats(end - this.#cells.length - 1);
      while (this.#cells.length < end) this.#cells.push(this.#cells.length < this.#column ? "" : cell);
      sheet.merges.add(
        this.#column,
        this.#line,
        this.#line + repeatsOf(this.#cell["table:number-rows-spanned"]) - 1,
      );
    }
    this.#column = end;
  }

  #endRow(sheet: OdsSheet): void {
    const [first, cells] = [this.#line, this.#cells];
    this.#line += repeatsOf(this.#row["table:number-rows-repeated"]);
    for (let line = first; line < this.#line && cells.length > 0; line++) {
      if (line > first) this.#countRepeats(cells.length + 10);
      if (!this.#take(sheet, sheet.merges.fill({ line, cells: [...cells] }))) return;
      if ((this.#row["table:visibility"] ?? "visible") !== "visible") sheet.hiddenLines.push(line);
    }
  }

  #countRepeats(cells: number): void {
    this.#repeatedCells += cells;
    if (this.#repeatedCells > MAX_REPEATED_CELLS)
      throw pastLimit("The workbook repeats too many cells. Save it as CSV.");
  }

  #value(): Cell {
    const { "office:value-type": type, "office:value": value, "office:date-value": date } = this.#cell;
    const shown = this.#paragraphs.join("\n").trim();
    // OpenOffice saves an error as the number 0, and only what the cell shows tells them apart.
    const showsError = type !== "string" && !Number(value) && SHOWN_ERROR.test(shown);
    if (showsError || this.#cell["calcext:value-type"] === "error") return errorCell(shown);
    // A program that has calculated a formula has also written what it shows.
    if (this.#cell["table:formula"] !== undefined && this.#paragraphs.length === 0 && !Number(value))
      return UNCALCULATED;
    if (type === "date" || type === "time")
      return dateCell(date?.slice(0, 10), type === "time" ? hoursIn(shown) : undefined);
    if (value === undefined || type === "string") return shown === "" ? "" : this.#allowance.kept(shown);

    const amount = Number(value);
    if (!Number.isFinite(amount)) return errorCell(value);
    if (type === "percentage") return { amount: tidy(amount * 100), sign: "percent", text: shown };
    const { sign = null, currency, unit } = /^[\d.,]*$/.test(shown) ? {} : (numeralOf(shown) ?? {});
    if (type === "currency")
      return {
        amount,
        sign: "currency",
        currency: this.#cell["office:currency"] ?? currency,
        text: String(amount),
      };
    if (sign !== null || unit) return { amount, sign, currency, unit, text: String(amount) };
    return /^0\d+$/.test(shown) ? { amount, sign: null, text: shown } : amount;
  }
}

function repeatsOf(attribute: string | undefined): number {
  return Math.max(1, Math.floor(Number(attribute)) || 1);
}
