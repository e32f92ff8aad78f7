import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { MIB } from "../../common/units.ts";
import { damaged, FileError, pastLimit } from "../file-error.ts";
import { MAX_UNPACKED_BYTES } from "../limits.ts";

const MAX_ENTRIES = 10_000;

export async function openArchive(bytes: Buffer): Promise<Archive> {
  try {
    const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {
      lazyEntries: true,
    });
    if (zip.entryCount > MAX_ENTRIES)
      throw pastLimit("The workbook has too many parts. Copy the items to a new one.");
    const entries = new Map<string, yauzl.Entry>();
    await new Promise((resolve, reject) => {
      zip.on("entry", (entry: yauzl.Entry) => {
        entries.set(entry.fileName.toLowerCase(), entry);
        zip.readEntry();
      });
      zip.on("end", resolve).on("error", reject).readEntry();
    });
    return new Archive(zip, entries);
  } catch (error) {
    throw error instanceof FileError ? error : damaged("it is cut short, or is no sound zip file");
  }
}

/** A zip file whose parts are unpacked piece by piece, within one allowance. yauzl holds each to its stated size. */
export class Archive {
  readonly #zip: yauzl.ZipFile;
  readonly #entries: Map<string, yauzl.Entry>;
  readonly #opened = new Set<yauzl.Entry>();
  #allowance = MAX_UNPACKED_BYTES;

  constructor(zip: yauzl.ZipFile, entries: Map<string, yauzl.Entry>) {
    this.#zip = zip;
    this.#entries = entries;
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  async *read(path: string): AsyncGenerator<Buffer> {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) throw damaged(`it lacks ${path}`);
    if (!this.#opened.has(entry)) this.#allowance -= entry.uncompressedSize;
    this.#opened.add(entry);
    if (this.#allowance < 0) {
      throw pastLimit(
        `The workbook unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MIB} MiB. Split it, or save it as CSV.`,
      );
    }
    let checksum = 0;
    for await (const chunk of this.#unpack(entry, path)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
      await setImmediate();
    }
    if (checksum !== entry.crc32) throw damaged(`${path} fails its checksum`);
  }

  async *#unpack(entry: yauzl.Entry, path: string): AsyncGenerator<Buffer> {
    try {
      yield* await new Promise<AsyncIterable<Buffer>>((resolve, reject) => {
        this.#zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream)));
      });
    } catch {
      throw damaged(`${path} cannot be unpacked`);
    }
  }
}
