import { crc32, createInflateRaw } from "node:zlib";
import { setImmediate } from "node:timers/promises";
import { FileError, pastLimit } from "../file-error.ts";
import { MAX_UNPACKED_BYTES, MIB } from "../limits.ts";

const CHUNK_BYTES = 128 * 1024;
const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const MAX_ENTRIES = 10_000;

interface Entry {
  isDeflated: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

export function damaged(cause: string): FileError {
  return new FileError(
    "file",
    `The workbook is damaged: ${cause}. Open it in a spreadsheet and save it again.`,
  );
}

/** A zip file whose parts are unpacked piece by piece, within one allowance that no stated size can stretch. */
export class Archive {
  readonly #bytes: Buffer;
  readonly #entries: Map<string, Entry>;
  #allowance = MAX_UNPACKED_BYTES;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    try {
      this.#entries = directoryOf(bytes);
    } catch (error) {
      throw error instanceof RangeError ? damaged("it is cut short") : error;
    }
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  async *read(path: string): AsyncGenerator<Buffer> {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) throw damaged(`it lacks ${path}`);
    if (entry.size > MAX_UNPACKED_BYTES) throw unpacksTooLarge();

    let size = 0;
    let checksum = 0;
    for await (const chunk of this.#unpack(entry, path)) {
      size += chunk.length;
      this.#allowance -= chunk.length;
      if (size > entry.size) throw damaged(`${path} unpacks to more than its stated size`);
      if (this.#allowance < 0) throw unpacksTooLarge();
      checksum = crc32(chunk, checksum);
      yield chunk;
      await setImmediate();
    }
    if (checksum !== entry.checksum) throw damaged(`${path} fails its checksum`);
  }

  async *#unpack({ offset, packedSize, isDeflated }: Entry, path: string): AsyncGenerator<Buffer> {
    try {
      const start =
        offset + 30 + this.#bytes.readUInt16LE(offset + 26) + this.#bytes.readUInt16LE(offset + 28);
      const packed = this.#bytes.subarray(start, start + packedSize);
      if (isDeflated) yield* createInflateRaw({ chunkSize: CHUNK_BYTES }).end(packed);
      else
        for (let at = 0; at < packed.length; at += CHUNK_BYTES) yield packed.subarray(at, at + CHUNK_BYTES);
    } catch {
      throw damaged(`${path} cannot be unpacked`);
    }
  }
}

function unpacksTooLarge(): FileError {
  return pastLimit(
    `The workbook unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MIB} MiB. Split it, or save it as CSV.`,
  );
}

/** The central directory, as section 4.3.12 of the zip specification lays it out. */
function directoryOf(bytes: Buffer): Map<string, Entry> {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw damaged("it is cut short");
  const wide = (at: number): number => Number(bytes.readBigUInt64LE(at));
  const start = bytes.readUInt32LE(end + 16);

  const entries = new Map<string, Entry>();
  let at = start === IN_ZIP64_FIELD ? wide(wide(end - 12) + 48) : start;
  for (let count = 1; bytes.readUInt32LE(at) === DIRECTORY_ENTRY; count++) {
    if (count > MAX_ENTRIES) throw pastLimit("The workbook has too many parts. Copy the items to a new one.");
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);

    // Streaming writers put sizes in the Zip64 field, which has the id 1, however small they are.
    let field = nameEnd;
    while (field < extraEnd && bytes.readUInt16LE(field) !== 1) field += 4 + bytes.readUInt16LE(field + 2);
    let wideCount = 0;
    const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42]
      .map((position) => bytes.readUInt32LE(at + position))
      .map((value) => (value === IN_ZIP64_FIELD ? wide(field + 4 + 8 * wideCount++) : value));

    const path = bytes
      .toString("utf8", at + 46, nameEnd)
      .replaceAll("\\", "/")
      .toLowerCase();
    const isDeflated = bytes.readUInt16LE(at + 10) !== 0;
    entries.set(path, { isDeflated, checksum: bytes.readUInt32LE(at + 16), size, packedSize, offset });
    at = extraEnd + bytes.readUInt16LE(at + 32);
  }
  return entries;
}
