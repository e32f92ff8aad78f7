import { createHash, randomBytes } from "node:crypto";

/** A prefix tells people and secret scanners what a secret is for. */
export const SECRET_PREFIXES = {
  TEAM_TOKEN: "blt_",
  ADMIN_TOKEN: "bla_",
  SESSION: "bls_",
  SETUP_LINK: "blu_",
  INVITATION: "bli_",
} as const;

export function newSecret(kind: keyof typeof SECRET_PREFIXES): string {
  return SECRET_PREFIXES[kind] + randomBytes(32).toString("base64url");
}

/** Only this is stored. 256 random bits cannot be guessed, so a fast hash is enough. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}
