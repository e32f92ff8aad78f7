import { BlockList, isIP, isIPv6 } from "node:net";
import { z } from "zod";
import { OperatorError } from "../common/errors.ts";
import { locate } from "../db/location.ts";

function whole(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce
    .number({ error })
    .refine((value) => Number.isInteger(value) && value >= min && value <= max, error);
}

function list(item: z.ZodType<string, string>): z.ZodType<string[]> {
  const split = (text: string): string[] => text.match(/[^\s,]+/g) ?? [];
  return z.string().transform(split).pipe(z.array(item)).default([]);
}

function isOrigin(text: string): boolean {
  return URL.canParse(text) && /^https?:\/\/[^/@?#]+\/?$/.test(text);
}

function isAddressRange(text: string): boolean {
  const [, address = "", bits = "1"] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) >= 1 && Number(bits) <= (isIPv6(address) ? 128 : 32);
}

const origin = z
  .string()
  .refine(isOrigin, "must be an origin with no path, such as https://plan.example.com")
  .transform((text) => new URL(text).origin);

const secret = z
  .string()
  .regex(/^[!-~]{32,}$/, "must have 32 or more ASCII characters and no spaces; try: openssl rand -hex 32")
  .optional();

const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "silent"] as const;

const environment = z.object({
  HOST: z.string().default("127.0.0.1"),
  PORT: whole(0, 65_535).default(4000),
  DATABASE_URL: z.string().default("file:./data/backlot.db"),
  BACKLOT_ADMIN_TOKEN: secret,
  BACKLOT_METRICS_TOKEN: secret,
  BACKLOT_PUBLIC_URL: origin.optional(),
  BACKLOT_ANONYMOUS_CALCULATIONS: z.stringbool({ error: "must be true or false" }).optional(),
  BACKLOT_CORS_ORIGINS: list(origin),
  BACKLOT_TRUSTED_PROXIES: list(
    z.string().refine(isAddressRange, "must list addresses or ranges, such as 10.0.0.0/8"),
  ),
  BACKLOT_REQUESTS_PER_MINUTE: whole(1, 1_000_000_000).default(300_000),
  BACKLOT_WORKERS: whole(0, 64).default(2),
  BACKLOT_DEADLINE_SECONDS: whole(1, 3_600).default(60),
  BACKLOT_LOG_LEVEL: z.enum(LOG_LEVELS, { error: `must be one of ${LOG_LEVELS.join(", ")}` }).default("info"),
});

const settings = environment.transform((data) => ({
  host: data.HOST,
  port: data.PORT,
  database: locate(data.DATABASE_URL),
  adminToken: data.BACKLOT_ADMIN_TOKEN,
  /** The origin at which people reach the server, where that is not the address it listens on. */
  publicUrl: data.BACKLOT_PUBLIC_URL,
  anonymousCalculations: data.BACKLOT_ANONYMOUS_CALCULATIONS ?? isLoopback(data.HOST),
  corsOrigins: data.BACKLOT_CORS_ORIGINS,
  trustedProxies: data.BACKLOT_TRUSTED_PROXIES,
  requestsPerMinute: data.BACKLOT_REQUESTS_PER_MINUTE,
  workers: data.BACKLOT_WORKERS,
  deadlineSeconds: data.BACKLOT_DEADLINE_SECONDS,
  metricsToken: data.BACKLOT_METRICS_TOKEN,
  logLevel: data.BACKLOT_LOG_LEVEL,
}));

export type Settings = z.output<typeof settings>;

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim() !== ""));
  const { data, error } = settings.safeParse(given);
  if (error)
    throw new OperatorError(
      error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join(" "),
    );
  return data;
}

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet("127.0.0.0", 8);
  loopback.addAddress("::1", "ipv6");
  return host === "localhost" || loopback.check(host, isIPv6(host) ? "ipv6" : "ipv4");
}

/** The address to show people. */
export function addressOf({ publicUrl, host, port }: Pick<Settings, "publicUrl" | "host" | "port">): string {
  if (publicUrl) return publicUrl;
  const reachable = host === "0.0.0.0" || host === "::" ? "localhost" : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

/** The secret goes after the #, which browsers keep out of requests, and so out of logs. */
export function setupLink(address: string, secret: string): string {
  return `${address}/setup#${secret}`;
}
