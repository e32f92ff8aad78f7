// Bounds the bytes of requests that are arriving, waiting or being worked on.
import { Transform, type Readable } from "node:stream";
import type { FastifyReply, FastifyRequest } from "fastify";
import { MIB } from "../common/units.ts";
import { whenOver } from "./connection.ts";
import { sharerOf, type Visitor } from "./gate.ts";
import { MAX_BODY_BYTES } from "./json-limits.ts";
import { Allowance, type Release } from "./work/allowance.ts";
import { SMALL_BYTES } from "./work/lanes.ts";

/** A caller's share holds the largest request, and some small ones beside it. */
export function uploadAllowance(): Allowance {
  const share = MAX_BODY_BYTES + MIB;
  return new Allowance({ total: 2 * share, share }, "Too much is being uploaded at once.");
}

/** Counts a message of unknown length as it arrives. */
export class UploadMeter {
  readonly #uploads: Allowance;
  readonly #releases: Release[] = [];
  #counted = SMALL_BYTES;
  #bytes = 0;

  constructor(uploads: Allowance) {
    this.#uploads = uploads;
  }

  /** Throws if there is no room. */
  add(uploader: string, bytes: number): void {
    this.#bytes += bytes;
    // Past the largest body, the limit on that refuses it.
    const uncounted = Math.min(this.#bytes, MAX_BODY_BYTES) - this.#counted;
    if (uncounted <= 0) return;
    const step = Math.max(uncounted, 8 * SMALL_BYTES);
    this.#releases.push(this.#uploads.take(uploader, step));
    this.#counted += step;
  }

  discount(bytes: number): void {
    this.#bytes -= bytes;
  }

  readonly release: Release = () => this.#releases.forEach((release) => release());
}

/** Lets a body in if there is room for it, and counts it until its job has ended. */
export async function admitBody(
  uploads: Allowance,
  request: FastifyRequest,
  reply: FastifyReply,
  body: Readable,
): Promise<Readable> {
  const uploader = sharerOf(request.visitor as Visitor);
  const releaseAtEnd = (release: Release): void =>
    whenOver(reply, () => void Promise.allSettled([request.work]).then(release));

  if (request.headers["transfer-encoding"] === undefined) {
    const length = Number(request.headers["content-length"] ?? 0);
    if (length > SMALL_BYTES && length <= MAX_BODY_BYTES)
      releaseAtEnd(await uploads.acquire(uploader, length));
    return body;
  }
  const meter = new UploadMeter(uploads);
  releaseAtEnd(meter.release);
  const metered = new Transform({
    transform(chunk: Buffer, _, done) {
      try {
        meter.add(uploader, chunk.length);
        done(null, chunk);
      } catch (error) {
        done(error as Error);
      }
    },
  });
  // What is left of a refused body is thrown away, so that the client gets to read the refusal.
  whenOver(reply, () => body.unpipe(metered).resume());
  return body.pipe(metered.on("error", () => undefined));
}
