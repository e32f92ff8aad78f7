// Reads a PostgreSQL URL as libpq does, where node-postgres would not.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ConnectionOptions } from "node:tls";
import type pg from "pg";
import { parseIntoClientConfig } from "pg-connection-string";
import { messageOf, OperatorError } from "../../common/errors.ts";

/** For each `sslmode`, whether to use TLS, in the order to try. `no-verify` is node-postgres's own. */
const TLS_ATTEMPTS: Record<string, boolean[]> = {
  disable: [false],
  allow: [false, true],
  prefer: [true, false],
  require: [true],
  "verify-ca": [true],
  "verify-full": [true],
  "no-verify": [true],
};

const OUR_PARAMETERS = ["schema", "ssl", "sslmode", "sslrootcert", "sslcert", "sslkey", "uselibpqcompat"];

export function schemaIn(url: string): string | undefined {
  return parametersOf(url).get("schema") || undefined;
}

export function tlsAttempts(url: string): boolean[] {
  const mode = sslModeOf(parametersOf(url));
  const attempts = Object.hasOwn(TLS_ATTEMPTS, mode) ? TLS_ATTEMPTS[mode] : undefined;
  if (!attempts) {
    throw new OperatorError(
      `sslmode cannot be "${mode}". Use disable, allow, prefer, require, verify-ca or verify-full.`,
    );
  }
  const host = connectionConfig(url, false).host || process.env.PGHOST;
  return host?.startsWith("/") ? [false] : attempts;
}

export function connectionConfig(url: string, tls: boolean): pg.ClientConfig {
  const others = parametersOf(url);
  const [address = ""] = url.split("?", 1);
  if (/\/\/(.*@)?[^/@]*,[^/@]*(\/[^@]*)?$/.test(address) || others.get("host")?.includes(",")) {
    throw new OperatorError(
      "The PostgreSQL address names several hosts, and Backlot takes one. Give a name or a proxy that leads to the primary.",
    );
  }
  const database = others.get("dbname");
  for (const name of OUR_PARAMETERS) others.delete(name);
  return {
    application_name: "backlot",
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    ...parseIntoClientConfig(`${address}?${others.toString()}`),
    ...(database && { database }),
    ssl: tls && tlsOptions(parametersOf(url)),
  };
}

function parametersOf(url: string): URLSearchParams {
  return new URLSearchParams(/\?.*/s.exec(url)?.[0]);
}

function sslModeOf(parameters: URLSearchParams): string {
  // node-postgres's own `ssl` keeps the meaning that it has there.
  const ssl = {
    true: "verify-full",
    1: "verify-full",
    0: "disable",
    false: "disable",
    "no-verify": "no-verify",
  }[parameters.get("ssl") ?? ""];
  const fallback = setting(parameters, "sslrootcert") === "system" ? "verify-full" : "prefer";
  return parameters.get("sslmode") ?? ssl ?? process.env.PGSSLMODE ?? fallback;
}

function setting(parameters: URLSearchParams, name: string): string | undefined {
  return parameters.get(name) ?? process.env[`PG${name.toUpperCase()}`];
}

function tlsOptions(parameters: URLSearchParams): ConnectionOptions {
  function file(name: string, usualName: string): Buffer | undefined {
    const usual = join(homedir(), ".postgresql", usualName);
    const path = setting(parameters, name) ?? (existsSync(usual) ? usual : undefined);
    if (!path || path === "system") return undefined;
    try {
      return readFileSync(path);
    } catch (error) {
      throw new OperatorError(
        `Cannot read the file that ${name} names (${messageOf(error)}). Check its path.`,
      );
    }
  }
  const mode = sslModeOf(parameters);
  const ca = file("sslrootcert", "root.crt");
  const options = { ca, cert: file("sslcert", "postgresql.crt"), key: file("sslkey", "postgresql.key") };
  // A public authority signs for anyone, so without a root of the operator's own, the name must match too.
  if (mode === "verify-full" || (mode === "verify-ca" && !ca)) return options;
  return {
    ...options,
    rejectUnauthorized: ca !== undefined && mode !== "no-verify",
    checkServerIdentity: () => undefined,
  };
}
