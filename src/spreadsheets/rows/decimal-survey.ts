import { FileError } from "../file-error.ts";
import { quoted } from "../../common/phrases.ts";
import { markOf, numeralOf } from "../language/index.ts";
import type { Cell } from "../table.ts";
import type { DecimalMark, ReadOptions } from "../types.ts";

interface Sighting {
  text: string;
  line: number;
  header: string;
}

type Sightings = Partial<Record<DecimalMark | "EITHER" | "BOTH", Sighting>>;

const WHOLE = /^\d{1,15}$/;

/** The commonest decimals, which are never a grouped thousand. */
const PLAIN = {
  POINT: /^(?:0\.\d+|\d+\.(?:\d\d?|\d{4,}))$/,
  COMMA: /^(?:0,\d+|\d+,(?:\d\d?|\d{4,}))$/,
};

/** Watches a whole file's numbers go by, to learn what a cell such as 1,250 means in it. */
export class DecimalSurvey {
  readonly #options: ReadOptions;
  readonly #sightings: Sightings = {};
  readonly #others: Sightings = {};

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  /** Notes a cell that should be a number. Returns that number where it is plain, and otherwise the cell. */
  observe(cell: Cell, line: number, header: string): Cell {
    if (typeof cell !== "string" || cell === "") return cell;
    if (WHOLE.test(cell)) return Number(cell);
    const plain = PLAIN.POINT.test(cell) ? "POINT" : PLAIN.COMMA.test(cell) ? "COMMA" : null;
    const numeral = plain ? null : numeralOf(cell);
    const mark = plain ?? (numeral && markOf(numeral));
    if (mark) this.#sightings[mark] ??= { text: cell, line, header };
    if (plain === null || (this.#options.decimal ?? plain) !== plain) return cell;
    return Number(plain === "POINT" ? cell : cell.replace(",", "."));
  }

  /** Whether the columns that are read have yet to show a mark, so that the others are worth a look. */
  get needsEvidence(): boolean {
    return !this.#options.decimal && !this.#sightings.POINT && !this.#sightings.COMMA;
  }

  observeIgnored(cell: Cell, line: number, header: string): void {
    const numeral = typeof cell === "string" && /[.,]\d/.test(cell) ? numeralOf(cell) : null;
    if (numeral && numeral.unit === undefined)
      this.#others[markOf(numeral)] ??= { text: cell as string, line, header };
  }

  /** The mark for cells that could be either, or null if nothing shows it and nothing needs it. */
  conclude(usual: DecimalMark | null, notes: string[]): DecimalMark | null {
    if (this.#options.decimal) return this.#options.decimal;
    const option = this.#options.optionName("decimal");
    const ambiguous = this.#sightings.EITHER;
    const isIndirect = this.needsEvidence;
    const { POINT: point, COMMA: comma } = isIndirect ? this.#others : this.#sightings;
    const proof = point && comma ? undefined : (point ?? comma);
    const mixture =
      point && comma && `a decimal point (${where(point)}) and a decimal comma (${where(comma)})`;
    const shown = proof ? (point ? "POINT" : "COMMA") : null;

    if (!ambiguous) {
      if (mixture && !isIndirect)
        notes.push(`The file has both ${mixture}. Each number was read with its own.`);
      return isIndirect ? null : shown;
    }
    const numeral = numeralOf(ambiguous.text) ?? { POINT: NaN, COMMA: NaN };
    const assumed = !mixture && usual === "POINT" && ambiguous.text.includes(".") ? usual : null;
    const mark = shown ?? assumed;
    if (mark === null) {
      const reason = mixture ? `The file has both ${mixture}` : "No other number in the file tells which";
      throw new FileError(
        "decimal",
        `${where(ambiguous)} is ${numeral.POINT} with a decimal point and ${numeral.COMMA} with a decimal comma. ` +
          `${reason}. Name the decimal mark with ${option}.`,
      );
    }
    // 2.125 among decimal points, with commas between the cells, surprises nobody.
    if (isIndirect || mark !== "POINT" || usual !== "POINT" || ambiguous.text.includes(",")) {
      const reason = proof ? `of ${where(proof)}` : "commas separate the cells";
      notes.push(
        `Read ${where(ambiguous)} as ${numeral[mark]}, because ${reason}. If that is wrong, set ${option}.`,
      );
    }
    return mark;
  }
}

function where({ text, line, header }: Sighting): string {
  return `${quoted(text)} at line ${line}${header === "" ? "" : ` in column ${quoted(header)}`}`;
}
