import type { WebSocket } from "ws";
import { SerialQueue } from "../common/serial-queue.ts";

/** Far more than a client that reads its messages can have waiting. */
const MAX_WAITING = 1_000;

/** Sends a WebSocket's messages in order, each in fragments, and no faster than the client reads. */
export class Outbox {
  readonly #socket: WebSocket;
  readonly #queue = new SerialQueue();
  #waiting = 0;

  constructor(socket: WebSocket) {
    this.#socket = socket;
  }

  async send(chunks: Iterable<string>): Promise<void> {
    if (++this.#waiting > MAX_WAITING) this.#socket.terminate();
    await this.#queue.run("messages", async () => {
      let held: string | undefined;
      // One chunk is held back, since the last fragment must be marked as such.
      for (const chunk of chunks) {
        if (held !== undefined && !(await this.#write(held, false))) return;
        held = chunk;
      }
      if (held !== undefined) await this.#write(held, true);
    });
    this.#waiting--;
  }

  /** False once the socket has closed, which its own listener deals with. */
  #write(fragment: string, fin: boolean): Promise<boolean> {
    return new Promise((resolve) => this.#socket.send(fragment, { fin }, (error) => resolve(!error)));
  }
}
