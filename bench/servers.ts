import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ask, TOKEN } from "./requests.ts";

const cleanUps: (() => unknown)[] = [];

export function atEnd(step: () => unknown): void {
  cleanUps.push(step);
}

export async function cleanUp(): Promise<void> {
  for (const step of cleanUps.splice(0).reverse()) await step();
}

export function scratchFile(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), "backlot-bench-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export interface Server {
  address: string;
  /** The most resident memory that it has had. Linux only. */
  peakMegabytes: () => number;
  stop: () => Promise<unknown>;
}

/** Runs a script that prints its address, in a process of its own, with its log going to a file. */
export async function startScript(args: string[], env: Record<string, string> = {}): Promise<Server> {
  const log = scratchFile("log");
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", openSync(log, "w")] });
  const exited = once(child, "exit");
  const stop = (): Promise<unknown> => (child.kill(), exited);
  atEnd(stop);
  const [greeting] = await Promise.race([once(child.stdout!, "data"), exited]);
  const address = /http:\/\/[\d.:]+/.exec(String(greeting))?.[0];
  if (!address) throw new Error(readFileSync(log, "utf8"));
  const peakMegabytes = (): number =>
    Math.round(
      (Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1]) * 1024) / 1e6,
    );
  return { address, peakMegabytes, stop };
}

/** The built server with its default settings, and the id of its first team. */
export async function startBacklot(
  databaseUrl = `file:${scratchFile("backlot.db")}`,
  env: Record<string, string> = {},
): Promise<Server & { teamId: string }> {
  const server = await startScript(["dist/cli/main.js", "serve"], {
    PORT: "0",
    DATABASE_URL: databaseUrl,
    BACKLOT_ADMIN_TOKEN: TOKEN,
    ...env,
  });
  const { viewer } = await ask(server, "{ viewer { teams { id } } }");
  return { ...server, teamId: viewer.teams[0].id };
}
