import type { Archive } from "../archive.ts";
import { Merges } from "../merges.ts";
import { textChunks } from "../xml.ts";

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;
const LONGEST_TAG = 80;

/** A sheet lists its merges after its rows. Searching its text for them is many times faster than parsing it twice. */
export async function findMerges(archive: Archive, path: string): Promise<Merges> {
  const merges = new Merges();
  let rest = "";
  for await (const chunk of textChunks(archive, path)) {
    const text = rest + chunk;
    let end = 0;
    for (const match of text.includes("mergeCell") ? text.matchAll(MERGE) : []) {
      merges.add(columnIndex(match[1] ?? ""), Number(match[2]), Number(match[3]));
      end = match.index + match[0].length;
    }
    rest = text.slice(Math.max(end, text.length - LONGEST_TAG));
  }
  return merges;
}

/** 0 for A7, and 26 for AA7. */
export function columnIndex(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    number = number * 26 + (reference.charCodeAt(at) & 31);
  return Math.max(0, number - 1);
}
