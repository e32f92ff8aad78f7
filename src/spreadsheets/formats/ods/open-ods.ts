// hucre's ODS reader unpacks the whole file in memory and drops what a cell shows, so this walks it as XLSX is walked.
import { linesOf } from "../../../common/phrases.ts";
import { FileError, tooManySheets } from "../../file-error.ts";
import { MAX_SHEETS, TOP_ROWS } from "../../limits.ts";
import type { Row, Table } from "../../table.ts";
import type { Archive } from "../archive.ts";
import { walkInSteps } from "../xml.ts";
import { OdsVisitor, type OdsSheet } from "./read-cells.ts";

export async function openOds(archive: Archive): Promise<Table[]> {
  // All sheets are in one part, so one pass lists them and takes their top rows.
  const tops = new Map<OdsSheet, Row[]>();
  const visitor = new OdsVisitor((sheet, row) => {
    const top = tops.get(sheet) ?? [];
    tops.set(sheet, top);
    return top.length < TOP_ROWS && top.push(row) > 0;
  });
  const steps = walkInSteps(archive, "content.xml", visitor);
  while (!(await steps.next()).done) if (visitor.sheets.length > MAX_SHEETS) throw tooManySheets();
  if (visitor.sheets.length === 0)
    throw new FileError(
      "file",
      "The file is an OpenDocument with no sheets. Save the items as ODS, XLSX or CSV.",
    );

  return visitor.sheets.map((sheet, index) => ({
    name: sheet.name,
    hidden: sheet.hidden,
    separator: null,
    usualMark: null,
    top: () => (sheet.fault ? Promise.reject(sheet.fault) : Promise.resolve(tops.get(sheet) ?? [])),
    read: (notes) => readSheet(archive, index, notes),
  }));
}

async function* readSheet(archive: Archive, index: number, notes: string[]): AsyncGenerator<Row[]> {
  const rows: Row[] = [];
  const visitor: OdsVisitor = new OdsVisitor(
    (sheet, row) => sheet === visitor.sheets[index] && rows.push(row) > 0,
  );
  const steps = walkInSteps(archive, "content.xml", visitor);
  try {
    while (visitor.sheets.length <= index + 1 && !(await steps.next()).done) yield rows.splice(0);
  } finally {
    await steps.return(undefined);
  }
  const { merges, hiddenLines, fault } = visitor.sheets[index] as OdsSheet;
  if (fault) throw fault;
  if (hiddenLines.length > 0) notes.push(`Hidden rows were read too: ${linesOf(hiddenLines)}.`);
  notes.push(...merges.notes);
}
