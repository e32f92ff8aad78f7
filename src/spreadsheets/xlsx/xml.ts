import { StringDecoder } from "node:string_decoder";
import { SaxesParser } from "saxes";
import { grouped } from "../../common/text.ts";
import { pastLimit } from "../file-error.ts";
import { MAX_ROW_LENGTH } from "../limits.ts";
import { type Archive, damaged } from "./archive.ts";

export type Attributes = Partial<Record<string, string>>;

/** Element names come without their namespace prefix. */
export interface XmlVisitor {
  open: (name: string, attributes: Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

const MAX_DEPTH = 64;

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

  const decoder = new StringDecoder("utf8");
  for await (const chunk of archive.read(path)) {
    if (sinceLastTag > 2 * MAX_ROW_LENGTH) throw cellTooLong();
    const text = decoder.write(chunk);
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
