// SheetJS has no limits, and does not tell whether a formula was calculated. One quick pass before it sees to both.
import { CFB } from "@e965/xlsx";
import { pastLimit, tooManySheets } from "../../file-error.ts";
import { MAX_SHEETS } from "../../limits.ts";

/** SheetJS takes about 500 bytes for a cell, so it is shown only this many bytes of cells at a time. */
const BATCH_BYTES = 1024 * 1024;

/** Every sheet is held whole, with a place for each blank cell before a filled one. */
const MAX_CELLS = 5_000_000;

/** Record types, from section 2.3 of the MS-XLS specification. */
const [BOF, EOF, BOUND_SHEET, FILE_PASS, WRITER, FORMULA, MUL_RK] = [
  0x809, 0x0a, 0x85, 0x2f, 0x5c, 0x06, 0xbd,
];
const CELLS = new Set([FORMULA, MUL_RK, 0xd6, 0xfd, 0x203, 0x204, 0x205, 0x27e]);
const [STRING, DIMENSIONS] = [0x207, 0x200];
/** The numbers are Date1904, Continue, XF, MergeCells, SST and Format. */
const FRAME = new Set([BOF, EOF, BOUND_SHEET, DIMENSIONS, 0x22, 0x3c, 0xe0, 0xe5, 0xfc, 0x41e]);
/** A type that SheetJS passes over. */
const IGNORED = 0x1033;

type Place = [row: number, column: number];

const container = CFB as {
  parse: (bytes: Buffer) => unknown;
  find: (parsed: unknown, name: string) => { content: Uint8Array } | null;
};

/** Copies of the workbook that each have some of its cells, and for each sheet its formulas that have no result. */
export function screen(bytes: Buffer): { batches: Iterable<Buffer>; uncalculated: Place[][] } {
  const stream = Buffer.from(container.find(container.parse(bytes), "Workbook")?.content ?? []);
  if (stream.readUInt16LE(0) !== BOF || stream.readUInt16LE(4) !== 0x600) throw new Error("Not Excel 97");
  const frame = Buffer.from(stream);
  const cuts = [0];
  const parts: Place[][] = [];
  const widths = new Map<number, number>();
  let [depth, sheetCount, cellCount, wasCalculated] = [0, 0, 0, false];
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const type = stream.readUInt16LE(at);
    const data = stream.subarray(at + 4, at + 4 + stream.readUInt16LE(at + 2));
    if (depth === 0 && type !== BOF) break;
    if (type === FILE_PASS) throw new Error("Encrypted");
    // Links, names and drawings hold no values, and SheetJS throws or stalls on odd ones.
    if (!FRAME.has(type)) frame.writeUInt16LE(IGNORED, at);
    if (!FRAME.has(type) && !CELLS.has(type) && type !== STRING) stream.writeUInt16LE(IGNORED, at);
    // A chart is a part inside its sheet's part.
    if (type === BOF && depth++ === 0) parts.push([]);
    if (type === EOF && --depth === 0) widths.clear();
    if (type === BOUND_SHEET) sheetCount++;
    if (sheetCount > MAX_SHEETS || parts.length > MAX_SHEETS + 1) throw tooManySheets();
    if (type === WRITER && data.toString("latin1", 3).trim() === "Calc") wasCalculated = true;
    if (depth !== 1 || !CELLS.has(type)) continue;

    if (at - (cuts.at(-1) ?? 0) > BATCH_BYTES) cuts.push(at);
    const [row, column] = [data.readUInt16LE(0), data.readUInt16LE(2)];
    const [width, end] = [widths.get(row) ?? 0, column + (type === MUL_RK ? data.length / 6 - 1 : 1)];
    if (end > width) widths.set(row, end);
    cellCount += Math.max(0, end - width);
    if (cellCount > MAX_CELLS)
      throw pastLimit(
        "The .xls workbook has more than the limit of 5,000,000 cells. Save it as XLSX or CSV.",
      );
    if (type !== FORMULA) continue;
    if (mayLackResult(data)) parts.at(-1)?.push([row, column]);
    // LibreOffice asks for every formula to be calculated on loading, though it has saved their results.
    else if ((data.readUInt16LE(14) & 0b11) === 0b10 && data.readUInt32LE(16) === 0) wasCalculated = true;
  }
  if (sheetCount === 0) throw new Error("No sheets");
  function* batches(): Generator<Buffer> {
    for (const [index, from] of cuts.entries()) {
      const to = cuts[index + 1] ?? stream.length;
      yield Buffer.concat([frame.subarray(0, from), stream.subarray(from, to), frame.subarray(to)]);
    }
  }
  return { batches: batches(), uncalculated: wasCalculated ? [] : parts.slice(1) };
}

/** Libraries that cannot calculate store an empty text or 0, and no chain of calculation. */
function mayLackResult(formula: Buffer): boolean {
  const isEmptyText = formula.readUInt8(6) === 3 && formula.readUInt16LE(12) === 0xffff;
  const asksToBeCalculated = (formula.readUInt16LE(14) & 0b11) !== 0;
  return (
    formula.readUInt32LE(16) === 0 && (isEmptyText || (asksToBeCalculated && formula.readDoubleLE(6) === 0))
  );
}
