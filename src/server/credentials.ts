import type { FastifyReply, FastifyRequest } from "fastify";
import { DAY_MS } from "../common/units.ts";
import type { Credential } from "../accounts/callers.ts";
import { LIFETIME_DAYS } from "../accounts/credentials.ts";
import { Refusal } from "../common/errors.ts";
import type { Settings } from "./settings.ts";

const SESSION_COOKIE = "backlot_session";

/** `authorization` is the HTTP header, or its twin in a WebSocket's connection parameters. It wins over a cookie. */
export function credentialOf(
  request: FastifyRequest,
  authorization: unknown,
  settings: Settings,
): Credential | null {
  if (authorization != null && authorization !== "")
    return { kind: "bearer", secret: bearerOf(authorization) };
  const { cookie } = request.headers;
  if (cookie === undefined || !isOwnPage(request, settings)) return null;
  const secret = request.server.parseCookie(cookie)[SESSION_COOKIE];
  return secret ? { kind: "session", secret } : null;
}

function bearerOf(authorization: unknown): string {
  const token = typeof authorization === "string" ? /^Bearer +(\S+) *$/i.exec(authorization)?.[1] : undefined;
  if (token !== undefined) return token;
  throw new Refusal("UNAUTHENTICATED", 'Authorization must be the word "Bearer", a space and the token.');
}

/**
 * SameSite still sends the cookie from a sibling subdomain or another port, and WebSockets have no CORS.
 * So a session counts only when the browser says that our own page made the request.
 */
function isOwnPage(request: FastifyRequest, { publicUrl }: Settings): boolean {
  const { origin, "sec-fetch-site": site } = request.headers;
  if (site !== undefined) return site === "same-origin" || site === "none";
  if (origin === undefined) return true;
  return origin === publicUrl || (URL.canParse(origin) && new URL(origin).host === request.host);
}

export function setSessionCookie(reply: FastifyReply, secret: string | null, { publicUrl }: Settings): void {
  const cookie = reply.server.serializeCookie(SESSION_COOKIE, secret ?? "", {
    path: "/",
    httpOnly: true,
    sameSite: "strict",
    secure: reply.request.protocol === "https" || publicUrl?.startsWith("https:") === true,
    maxAge: secret === null ? 0 : (LIFETIME_DAYS.SESSION * DAY_MS) / 1000,
  });
  reply.header("set-cookie", cookie);
}
