import type { WebSocket } from "ws";
import { SerialQueue } from "../../common/serial-queue.ts";
import { STALL_MS } from "../connection.ts";

/** Far more than a client that reads its messages can have waiting. */
const MAX_WAITING = 1_000;

const FRAGMENT_BYTES = 256 * 1024;

/** Sends a WebSocket's messages in order, a long one in fragments, and no faster than the client reads. */
export class Outbox {
  readonly #socket: WebSocket;
  readonly #queue = new SerialQueue();
  #waiting = 0;

  constructor(socket: WebSocket) {
    this.#socket = socket;
  }

  /** The parts, which are UTF-8, make one message. */
  async send(...parts: Uint8Array[]): Promise<void> {
    if (++this.#waiting > MAX_WAITING) this.#socket.terminate();
    const isShort = parts.every(({ length }) => length <= FRAGMENT_BYTES);
    const fragments = isShort ? [Buffer.concat(parts)] : parts.flatMap(fragmentsOf);
    await this.#queue.run("messages", async () => {
      for (const [index, fragment] of fragments.entries()) {
        if (!(await this.#write(fragment, index === fragments.length - 1))) return;
      }
    });
    this.#waiting--;
  }

  /** False once the socket has closed, which its own listener deals with. */
  #write(fragment: Uint8Array, fin: boolean): Promise<boolean> {
    const stall = setTimeout(() => this.#socket.terminate(), 2 * STALL_MS);
    return new Promise((resolve) =>
      this.#socket.send(fragment, { binary: false, fin }, (error) => {
        clearTimeout(stall);
        resolve(!error);
      }),
    );
  }
}

function fragmentsOf(bytes: Uint8Array): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / FRAGMENT_BYTES) }, (_, index) =>
    bytes.subarray(index * FRAGMENT_BYTES, (index + 1) * FRAGMENT_BYTES),
  );
}
