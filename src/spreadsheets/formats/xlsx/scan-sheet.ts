import type { Archive } from "../archive.ts";
import { Merges } from "../merges.ts";
import { textChunks } from "../xml.ts";

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;
const ROW_END = /<\/(?:\w+:)?row>/;
/** A cell that is surely not blank. The number of a shared string is no proof, since that string may be empty. */
const NUMBER_CELL = /<(?:\w+:)?c(?![^<>]*["']s["'])(?:\s[^<>]*)?><(?:\w+:)?v>[-\d]/;
/** How much of an unfinished row or tag is kept for the next piece. A longer row may go uncounted. */
const MAX_CARRIED = 2_000;

export interface Scan {
  merges: Merges;
  hasMerges: boolean;
  /** The rows with a number in them. The size that a sheet declares may be false, and takes in blank rows. */
  leastRowCount: number;
}

/** What must be known before a sheet's rows are read. Searching its text is many times faster than parsing it twice. */
export async function scanSheet(archive: Archive, path: string): Promise<Scan> {
  const merges = new Merges();
  let hasMerges = false;
  let leastRowCount = 0;
  let rest = "";
  for await (const chunk of textChunks(archive, path)) {
    const text = rest + chunk;
    let end = 0;
    for (const match of text.includes("mergeCell") ? text.matchAll(MERGE) : []) {
      merges.add(columnIndex(match[1] ?? ""), Number(match[2]), Number(match[3]));
      hasMerges = true;
      end = match.index + match[0].length;
    }
    const rows = text.slice(end).split(ROW_END);
    rest = (rows.pop() ?? "").slice(-MAX_CARRIED);
    leastRowCount += rows.filter((row) => NUMBER_CELL.test(row)).length;
  }
  return { merges, hasMerges, leastRowCount };
}

/** 0 for A7, and 26 for AA7. */
export function columnIndex(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    number = number * 26 + (reference.charCodeAt(at) & 31);
  return Math.max(0, number - 1);
}
