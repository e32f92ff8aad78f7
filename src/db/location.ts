import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { OperatorError } from "../common/errors.ts";

export type Location = { provider: "sqlite"; file: string } | { provider: "postgresql"; url: string };

export function locate(url: string, setting = "DATABASE_URL"): Location {
  if (/^postgres(ql)?:\/\//.test(url)) return { provider: "postgresql", url };
  if (url.startsWith("file:///")) return { provider: "sqlite", file: fileURLToPath(url) };
  if (/^file:[^:?][^?]*$/.test(url)) return { provider: "sqlite", file: resolve(url.slice("file:".length)) };
  throw new OperatorError(`${setting} must look like file:./data/backlot.db or postgresql://USER@HOST/NAME.`);
}

/** For commands that work on a library: a mistyped path must not start an empty one. */
export function requireExisting(location: Location): Location {
  if (location.provider === "sqlite" && !existsSync(location.file)) {
    throw new OperatorError(
      `There is no database at ${location.file}. Set DATABASE_URL as the server has it.`,
    );
  }
  return location;
}
