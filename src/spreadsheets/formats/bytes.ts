import { closeSync, fstatSync, openSync, readSync } from "node:fs";

const CHUNK_BYTES = 64 * 1024;

/** A file's bytes, which can be read from the start any number of times without all being in memory. */
export interface Bytes {
  length: number;
  read: (start: number, end: number) => Buffer;
}

export function bytesInMemory(bytes: Uint8Array): Bytes {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return { length: buffer.length, read: (start, end) => buffer.subarray(start, end) };
}

export function bytesOnDisk(path: string): Bytes & { close: () => void } {
  const file = openSync(path, "r");
  const { size: length } = fstatSync(file);
  return {
    length,
    read(start, end) {
      const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(end, length) - start));
      return buffer.subarray(0, readSync(file, buffer, 0, buffer.length, start));
    },
    close: () => closeSync(file),
  };
}

export function* chunksOf({ length, read }: Bytes): Generator<Buffer> {
  for (let at = 0; at < length; at += CHUNK_BYTES) yield read(at, at + CHUNK_BYTES);
}
