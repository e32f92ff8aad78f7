// What stands under a table and is no part of it: remarks, and blocks of key figures.
import { isFilled, type Row } from "../table.ts";

const KEY_FIGURE =
  /^(number of|no\.? of|count|mean|average|avg|median|sum|total|min(imum)?|max(imum)?|summary|key figures|anzahl|summe|nombre d|n[uú]mero d|moyenne|promedio|m[eé]dia|r[eé]sum|riepilogo|kennzahlen)/i;

const MAX_REMARKS = 10;

interface Shape {
  /** A blank row comes before it. */
  standsApart: boolean;
  filledCount: number;
  isRemark: boolean;
  isKeyFigure: boolean;
}

/** Watches a table's rows go by, and then says how many at its end are a footer. */
export class Footer {
  readonly #shapes: Shape[] = [];

  /** The first rows that look like remarks, wherever they stand. */
  readonly remarks: Row[] = [];

  add({ line, cells }: Row, standsApart: boolean): void {
    let filledCount = 0;
    for (const cell of cells) if (isFilled(cell)) filledCount++;
    const first = cells.find(isFilled);
    const text = typeof first === "string" ? first.slice(0, 200) : null;
    const follows = standsApart || this.#shapes.at(-1)?.isRemark === true;
    // One cell of text that stands apart, or reads like a sentence.
    const isRemark =
      filledCount === 1 && text !== null && (follows || /:|^[*(]|^end of |\s\S+\s+\S+\s/i.test(text));
    if (isRemark && this.remarks.length < MAX_REMARKS) this.remarks.push({ line, cells: [text] });
    this.#shapes.push({
      standsApart,
      filledCount,
      isRemark,
      isKeyFigure: filledCount <= 3 && KEY_FIGURE.test(text ?? ""),
    });
  }

  get length(): number {
    const shapes = this.#shapes;
    let end = shapes.length;
    for (;;) {
      while (shapes[end - 1]?.isRemark) end--;
      let start = end - 1;
      while (start > 0 && !shapes[start]?.standsApart) start--;
      if (start <= 0 || !isSummary(shapes.slice(start, end), shapes.slice(0, Math.min(start, 50))))
        return shapes.length - end;
      end = start;
    }
  }
}

/** A block of labels and figures, each row of which is far narrower than an item's. */
function isSummary(block: Shape[], items: Shape[]): boolean {
  const usual =
    items.map(({ filledCount }) => filledCount).sort((a, b) => a - b)[Math.floor(items.length / 2)] ?? 0;
  const [heading] = block as [Shape];
  if (
    block.every(({ isKeyFigure, isRemark }) => isKeyFigure || isRemark) &&
    (block.length > 1 || usual > heading.filledCount)
  )
    return true;
  const isNarrow = block.every(({ filledCount }) => filledCount <= 3 && filledCount <= usual - 2);
  return isNarrow && (heading.isRemark || block.some(({ isKeyFigure }) => isKeyFigure));
}
