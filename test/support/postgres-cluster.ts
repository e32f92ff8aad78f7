import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

const DEBIAN_VERSIONS = "/usr/lib/postgresql";

/** Debian keeps the server's programs off PATH. */
export function postgresProgram(name: string) {
  const versions = existsSync(DEBIAN_VERSIONS)
    ? readdirSync(DEBIAN_VERSIONS).sort((a, b) => Number(b) - Number(a))
    : [];
  return versions.map((version) => join(DEBIAN_VERSIONS, version, "bin", name)).find(existsSync) ?? name;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  server.close();
  return port;
}

/** A real PostgreSQL server of its own, on loopback, in a scratch folder. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), "backlot-postgres-"));
  chmodSync(folder, 0o777);
  const data = join(folder, "data");
  const port = await freePort();

  function run(program: string, ...args: string[]) {
    // PostgreSQL refuses to run as root.
    const [command, ...rest] = [
      ...(process.getuid?.() === 0 ? ["runuser", "-u", "postgres", "--"] : []),
      postgresProgram(program),
    ];
    execFileSync(command, [...rest, "--pgdata", data, ...args], {
      cwd: folder,
      stdio: ["ignore", "ignore", "inherit"],
    });
  }
  const options = `-h 127.0.0.1 -p ${port} -k ${folder} -c max_connections=300 -c timezone=Asia/Tokyo`;
  const start = () => run("pg_ctl", "--wait", "--log", join(folder, "log"), "--options", options, "start");
  const stop = (mode = "fast") => run("pg_ctl", "--wait", "--mode", mode, "stop");

  run("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--locale=C", "--no-sync");
  start();
  return {
    url: `postgresql://postgres@127.0.0.1:${port}/postgres`,
    port,
    /** Holds its Unix socket. */
    folder,
    data,
    /** Hands a private key to the user that the server runs as. */
    own: (file: string) => process.getuid?.() === 0 && execFileSync("chown", ["postgres", file]),
    start,
    stop,
    remove() {
      if (existsSync(join(data, "postmaster.pid"))) stop("immediate");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
