import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { createConnection } from "node:net";
import { expect, vi } from "vitest";
import { atEnd, scratchFolder } from "./database.ts";
import { freePort } from "./postgres-cluster.ts";

/** Runs another server on loopback until the file's last test. `configure` writes its files, and gives its arguments. */
export async function startProgram(name: string, configure: (folder: string, port: number) => string[]) {
  const [folder, port] = [scratchFolder(), await freePort()];
  chmodSync(folder, 0o777);
  const child = spawn(name, configure(folder, port), { env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  const exited = once(child, "exit");
  atEnd(() => (child.kill(), exited));

  const connect = () => {
    const socket = createConnection(port, "127.0.0.1");
    return once(socket, "connect").then(
      () => (socket.destroy(), "listening"),
      () => errors,
    );
  };
  await vi.waitFor(async () => expect(await connect()).toBe("listening"), { timeout: 10_000 });
  return { folder, port };
}
