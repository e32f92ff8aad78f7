import { createWriteStream, existsSync, renameSync, rmSync, statSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { codeOf, messageOf, OperatorError } from "../../common/errors.ts";
import type { MarkName } from "./options.ts";

export interface OutputOptions {
  output?: string;
  outputDecimal?: MarkName;
}

export type Chunks = Iterable<string> | AsyncIterable<string | Uint8Array>;

export function protectInput(input: string | undefined, output: string | undefined): void {
  if (input === undefined || output === undefined || !existsSync(input) || !existsSync(output)) return;
  const [from, to] = [statSync(input), statSync(output)];
  if (from.dev === to.dev && from.ino === to.ino)
    throw new OperatorError("--output names the file that is being read. Choose another name.");
}

export async function writeOutput(chunks: Chunks, path: string | undefined): Promise<void> {
  try {
    if (path === undefined) await pipeline(chunks, process.stdout, { end: false });
    else await writeFile(chunks, path);
  } catch (error) {
    // The reader, such as `head`, has seen enough.
    if (codeOf(error) === "EPIPE") return;
    throw codeOf(error)
      ? new OperatorError(`Cannot write ${path ?? "the output"} (${messageOf(error)}).`)
      : error;
  }
}

/** The name appears only on a whole file. A device or pipe is written in place, since a rename would replace it. */
async function writeFile(chunks: Chunks, path: string): Promise<void> {
  if (existsSync(path) && !statSync(path).isFile()) return pipeline(chunks, createWriteStream(path));
  const partial = `${path}.${process.pid}.partial`;
  try {
    await pipeline(chunks, createWriteStream(partial));
    renameSync(partial, path);
  } finally {
    if (existsSync(partial)) rmSync(partial);
  }
}
