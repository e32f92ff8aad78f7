import { spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { ADMIN_TOKEN, Client } from "./client.ts";
import { atEnd } from "./database.ts";

export const BACKLOT = [process.execPath, resolve("dist/cli/main.js")];

type Env = Record<string, string>;

function launch([command, ...args]: string[], env: Env, cwd?: string) {
  const child = spawn(command, args, { cwd, env: { PATH: process.env.PATH, PORT: "0", ...env } });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  const stop = (signal: NodeJS.Signals = "SIGTERM") => (child.kill(signal), ended);
  atEnd(() => stop("SIGKILL"));
  return { child, output, ended, stop };
}

/** Runs the built `backlot` command to its end. */
export function backlot(args: string[], env: Env = {}, cwd?: string) {
  return launch([...BACKLOT, ...args], env, cwd).ended;
}

/** The same, with `input` as its standard input. */
export function backlotReading(input: Buffer, args: string[]) {
  const { child, ended } = launch([...BACKLOT, ...args], {});
  child.stdin.end(input);
  return ended;
}

/** The built server as a child process, once it has printed its address. */
export async function serverProcess(env: Env, command = [...BACKLOT, "serve"], cwd?: string) {
  const { child, output, ended, stop } = launch(command, { BACKLOT_ADMIN_TOKEN: ADMIN_TOKEN, ...env }, cwd);
  const address = await new Promise<string>((found, failed) => {
    child.stdout.on("data", () => {
      const match = /running at (\S+)\n/.exec(output.stdout);
      if (match) found(match[1]);
    });
    void ended.then(({ stderr }) => failed(new Error(`The server did not start: ${stderr}`)));
  });
  const printed = (label: string) => new RegExp(`${label}: +(.+)`).exec(output.stdout)?.[1];
  return { address, pid: child.pid, output, printed, stop, admin: new Client(address, ADMIN_TOKEN) };
}
