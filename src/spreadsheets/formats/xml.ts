import { StringDecoder } from "node:string_decoder";
import { TextDecoder } from "node:util";
import { SaxesParser } from "saxes";
import { grouped } from "../../common/text.ts";
import { damaged, pastLimit } from "../file-error.ts";
import { MAX_ROW_LENGTH } from "../limits.ts";
import type { Archive } from "./archive.ts";

export type Attributes = Partial<Record<string, string>>;

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open: (name: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

const MAX_DEPTH = 64;

/** A part is in UTF-8 or UTF-16, and its first two bytes tell which. */
export async function* textChunks(archive: Archive, path: string): AsyncGenerator<string> {
  let decode: ((chunk: Buffer) => string) | undefined;
  for await (const chunk of archive.read(path)) {
    decode ??= decoderFor(chunk.toString("hex", 0, 2));
    yield decode(chunk);
  }
}

function decoderFor(start: string): (chunk: Buffer) => string {
  const utf16 = { fffe: "utf-16le", "3c00": "utf-16le", feff: "utf-16be", "003c": "utf-16be" }[start];
  // On a stream of UTF-8, TextDecoder is several times slower.
  const decoder = utf16 === undefined ? new StringDecoder() : new TextDecoder(utf16);
  return (chunk) => ("write" in decoder ? decoder.write(chunk) : decoder.decode(chunk, { stream: true }));
}

/** Parses a part in bounded memory, and pauses after each piece so that the caller can take what it has found. */
export async function* walkInSteps(
  archive: Archive,
  path: string,
  visitor: XmlVisitor,
): AsyncGenerator<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  let depth = 0;
  let sinceLastTag = 0;
  parser.on("error", () => {
    throw damaged(`${path} is not sound XML`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damaged(`${path} is nested too deeply`);
    sinceLastTag = 0;
    visitor.open(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    visitor.close?.(localName(name));
  });
  if (visitor.text) {
    parser.on("text", visitor.text);
    parser.on("cdata", visitor.text);
  }

  for await (const text of textChunks(archive, path)) {
    if (sinceLastTag > 2 * MAX_ROW_LENGTH) throw cellTooLong();
    sinceLastTag += text.length;
    parser.write(text);
    yield;
  }
  parser.close();
}

export async function walk(archive: Archive, path: string, visitor: XmlVisitor): Promise<void> {
  const steps = walkInSteps(archive, path, visitor);
  while (!(await steps.next()).done);
}

export function cellTooLong(): Error {
  return pastLimit(`A cell has more characters than the limit of ${grouped(MAX_ROW_LENGTH)}. Shorten it.`);
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function isOn(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}
