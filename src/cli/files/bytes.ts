import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { codeOf, messageOf, OperatorError } from "../../common/errors.ts";
import { type Bytes, bytesOnDisk, MAX_HISTORY_BYTES } from "../../spreadsheets/index.ts";

export const STANDARD_INPUT = "-";

/** Lends a file's bytes to `use`. A pipe is copied to a temporary file, since the reader starts over several times. */
export async function withBytes<T>(path: string, use: (bytes: Bytes) => Promise<T>): Promise<T> {
  let [folder, bytes]: [string?, ReturnType<typeof bytesOnDisk>?] = [];
  try {
    if (path !== STANDARD_INPUT && statSync(path).isFile()) return await use((bytes = bytesOnDisk(path)));
    folder = mkdtempSync(join(tmpdir(), "backlot-"));
    const copy = join(folder, "input");
    await pipeline(
      upToTheLimit(path === STANDARD_INPUT ? process.stdin : createReadStream(path)),
      createWriteStream(copy),
    );
    return await use((bytes = bytesOnDisk(copy)));
  } catch (error) {
    if (bytes || !codeOf(error)) throw error;
    throw new OperatorError(`Cannot read ${path} (${messageOf(error)}). Check the name.`);
  } finally {
    bytes?.close();
    if (folder) rmSync(folder, { recursive: true });
  }
}

/** A little past the limit is enough for the reader to refuse it. */
async function* upToTheLimit(source: Readable): AsyncGenerator<Buffer> {
  let length = 0;
  for await (const chunk of source as AsyncIterable<Buffer>) {
    yield chunk;
    if ((length += chunk.length) > MAX_HISTORY_BYTES) return;
  }
}
