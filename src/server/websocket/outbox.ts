import type { WebSocket } from "ws";
import { SerialQueue } from "../../common/serial-queue.ts";
import { HURRIED_STALL_MS, STALL_MS } from "../connection.ts";

/** Far more than a client that reads its messages can have waiting. */
const MAX_WAITING = 1_000;

const FRAGMENT_BYTES = 256 * 1024;

/** Sends a WebSocket's messages in order, a long one in fragments, and no faster than the client reads. */
export class Outbox {
  readonly #socket: WebSocket;
  readonly #queue = new SerialQueue();
  #waiting = 0;
  #stallMs = STALL_MS;
  #stall: NodeJS.Timeout | undefined;

  constructor(socket: WebSocket) {
    this.#socket = socket;
  }

  /** The parts, which are UTF-8, make one message. False if the socket closed before all of it had gone. */
  async send(...parts: Uint8Array[]): Promise<boolean> {
    if (++this.#waiting > MAX_WAITING) this.#socket.terminate();
    const isShort = parts.every(({ length }) => length <= FRAGMENT_BYTES);
    const fragments = isShort ? [Buffer.concat(parts)] : parts.flatMap(fragmentsOf);
    const isSent = await this.#queue.run("messages", async () => {
      for (const [index, fragment] of fragments.entries()) {
        if (!(await this.#write(fragment, index === fragments.length - 1))) return false;
      }
      return true;
    });
    if (--this.#waiting === 0) this.#stallMs = STALL_MS;
    return isSent;
  }

  /** Shortens the patience for what is being sent now. */
  hurry(): void {
    if (this.#waiting === 0) return;
    this.#stallMs = HURRIED_STALL_MS;
    this.#watchForStall();
  }

  #watchForStall(): void {
    clearTimeout(this.#stall);
    this.#stall = setTimeout(() => this.#socket.terminate(), 2 * this.#stallMs);
  }

  /** False once the socket has closed, which its own listener deals with. */
  #write(fragment: Uint8Array, fin: boolean): Promise<boolean> {
    this.#watchForStall();
    return new Promise((resolve) =>
      this.#socket.send(fragment, { binary: false, fin }, (error) => {
        clearTimeout(this.#stall);
        resolve(!error && this.#socket.readyState === this.#socket.OPEN);
      }),
    );
  }
}

function fragmentsOf(bytes: Uint8Array): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / FRAGMENT_BYTES) }, (_, index) =>
    bytes.subarray(index * FRAGMENT_BYTES, (index + 1) * FRAGMENT_BYTES),
  );
}
