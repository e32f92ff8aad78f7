// Reads a PostgreSQL URL as libpq does, where node-postgres would not.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ConnectionOptions } from "node:tls";
import type pg from "pg";
import { parseIntoClientConfig } from "pg-connection-string";
import { messageOf, OperatorError } from "../../common/errors.ts";
import { quoted } from "../../common/phrases.ts";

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

/** For each `target_session_attrs` that a server which takes writes can meet, the test of it. */
const SESSION_TESTS: Record<string, string | null> = {
  any: null,
  "prefer-standby": null,
  "read-write": "current_setting('transaction_read_only') = 'off'",
  primary: "NOT pg_is_in_recovery()",
};

/** node-postgres follows these by itself. */
const PASSED_ON = [
  ...["host", "port", "user", "password", "options", "sslnegotiation"],
  ...["application_name", "fallback_application_name", "query_timeout"],
];

/** The parameters that are followed here, each with the values that can be. */
const FOLLOWED: Record<string, string[] | "any" | "seconds"> = {
  dbname: "any",
  schema: "any",
  sslmode: Object.keys(TLS_ATTEMPTS),
  ssl: ["true", "1", "false", "0", "no-verify"],
  requiressl: ["0", "1"],
  sslrootcert: "any",
  sslcert: "any",
  sslkey: "any",
  sslpassword: "any",
  uselibpqcompat: "any",
  channel_binding: ["disable", "prefer", "require"],
  target_session_attrs: Object.keys(SESSION_TESTS),
  gssencmode: ["disable", "prefer"],
  client_encoding: ["UTF8", "utf8", "UTF-8", "utf-8"],
  connect_timeout: "seconds",
  keepalives: ["0", "1"],
  keepalives_idle: "seconds",
};

/** Where libpq's variable is not PG and the parameter's name without its underscores. */
const VARIABLES: Record<string, string> = { connect_timeout: "PGCONNECT_TIMEOUT" };

export function schemaIn(url: string): string | undefined {
  return parametersOf(url).get("schema") || undefined;
}

/** What a server must show before a connection to it is used. */
export function demandsOf(url: string): { channelBinding: boolean; sessionTest: string | null } {
  const parameters = parametersOf(url);
  return {
    channelBinding: setting(parameters, "channel_binding") === "require",
    sessionTest: SESSION_TESTS[setting(parameters, "target_session_attrs") ?? "any"] ?? null,
  };
}

export function tlsAttempts(url: string): boolean[] {
  const host = connectionConfig(url, false).host || process.env.PGHOST;
  const attempts = host?.startsWith("/") ? [false] : (TLS_ATTEMPTS[sslModeOf(parametersOf(url))] ?? []);
  if (!demandsOf(url).channelBinding) return attempts;
  if (attempts.includes(true)) return [true];
  throw new OperatorError(
    "channel_binding=require needs TLS. Set sslmode to require, and name a host that is no socket.",
  );
}

export function connectionConfig(url: string, tls: boolean): pg.ClientConfig {
  const parameters = parametersOf(url);
  checkParameters(parameters);
  const [address = ""] = url.split("?", 1);
  if (/\/\/(.*@)?[^/@]*,[^/@]*(\/[^@]*)?$/.test(address) || parameters.get("host")?.includes(",")) {
    throw new OperatorError(
      "The PostgreSQL address names several hosts, and Backlot takes one. Give a name or a proxy that leads to the primary.",
    );
  }
  const database = parameters.get("dbname");
  const passedOn = new URLSearchParams([...parameters].filter(([name]) => PASSED_ON.includes(name)));
  return {
    application_name: "backlot",
    connectionTimeoutMillis: 1000 * Number(setting(parameters, "connect_timeout") ?? 10),
    keepAlive: parameters.get("keepalives") !== "0",
    keepAliveInitialDelayMillis: 1000 * Number(parameters.get("keepalives_idle") ?? 10),
    enableChannelBinding: (setting(parameters, "channel_binding") ?? "disable") !== "disable",
    ...parseIntoClientConfig(`${address}?${passedOn.toString()}`),
    ...(database && { database }),
    ssl: tls && tlsOptions(parameters),
  };
}

/** A parameter that went unheeded could be the one that keeps the connection safe. */
function checkParameters(parameters: URLSearchParams): void {
  const known = [...PASSED_ON, ...Object.keys(FOLLOWED)];
  const stranger = [...parameters.keys()].find((name) => !known.includes(name));
  if (stranger !== undefined) {
    throw new OperatorError(
      `The PostgreSQL address has the parameter ${quoted(stranger)}, which Backlot cannot follow. Remove it, or use one of: ${known.sort().join(", ")}.`,
    );
  }
  for (const [name, allowed] of Object.entries(FOLLOWED)) {
    const value = setting(parameters, name);
    if (value === undefined || allowed === "any") continue;
    if (allowed === "seconds" ? /^\d{1,6}$/.test(value) : allowed.includes(value)) continue;
    const fix = allowed === "seconds" ? "a whole number of seconds" : `one of: ${allowed.join(", ")}`;
    throw new OperatorError(`${name} cannot be ${quoted(value)}. Use ${fix}.`);
  }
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
  const required = (flag: string | null | undefined): string | undefined =>
    flag === "1" ? "require" : undefined;
  const inUrl = parameters.get("sslmode") ?? ssl ?? required(parameters.get("requiressl"));
  return inUrl ?? process.env.PGSSLMODE ?? required(process.env.PGREQUIRESSL) ?? fallback;
}

function setting(parameters: URLSearchParams, name: string): string | undefined {
  return (
    parameters.get(name) ?? process.env[VARIABLES[name] ?? `PG${name.replaceAll("_", "").toUpperCase()}`]
  );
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
  const options = {
    ca,
    cert: file("sslcert", "postgresql.crt"),
    key: file("sslkey", "postgresql.key"),
    passphrase: setting(parameters, "sslpassword"),
  };
  // A public authority signs for anyone, so without a root of the operator's own, the name must match too.
  if (mode === "verify-full" || (mode === "verify-ca" && !ca)) return options;
  return {
    ...options,
    rejectUnauthorized: ca !== undefined && mode !== "no-verify",
    checkServerIdentity: () => undefined,
  };
}
