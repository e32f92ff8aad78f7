// What a request needs to know of its client's connection.
import { setMaxListeners } from "node:events";
import type { Socket } from "node:net";
import type { FastifyReply } from "fastify";

/** A connection is dropped once no byte of a request or a response has moved for this long, or up to twice it. */
export const STALL_MS = 15_000;

/** The same, once others wait for the room that its response takes. They wait 5 s. */
export const HURRIED_STALL_MS = 2_000;

/** How long requests under way get to finish at shutdown. */
export const DRAIN_MS = 25_000;

const signals = new WeakMap<Socket, AbortSignal>();

/** Aborts when the connection closes. */
export function closingOf(socket: Socket): AbortSignal {
  let signal = signals.get(socket);
  if (!signal) {
    const closing = new AbortController();
    signals.set(socket, (signal = closing.signal));
    // A client may have many requests under way on one connection.
    setMaxListeners(0, signal, socket);
    if (socket.destroyed) closing.abort();
    else socket.once("close", () => closing.abort());
  }
  return signal;
}

/** Calls `listener` once, when the response has been sent or never will be. */
export function whenOver({ raw, request }: FastifyReply, listener: () => void): void {
  const { socket } = request.raw;
  if (closingOf(socket).aborted || raw.writableFinished) {
    listener();
    return;
  }
  // A pipelined response is not told that its connection has closed.
  const end = (): void => {
    socket.off("close", end);
    raw.off("finish", end);
    listener();
  };
  socket.on("close", end);
  raw.on("finish", end);
}

/** While the server is the one that is slow, the connection has not stalled. */
export async function keepingOpen<T>({ raw }: FastifyReply, work: Promise<T>): Promise<T> {
  const stayOpen = (): void => undefined;
  raw.on("timeout", stayOpen);
  try {
    return await work;
  } finally {
    raw.off("timeout", stayOpen);
  }
}
