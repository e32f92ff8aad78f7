import { expect, it } from "vitest";
import { readSettings } from "../../src/server/settings.ts";

it("defaults to loopback, port 4000 and SQLite, and takes an empty setting for none", () => {
  expect(readSettings({ PORT: "" })).toMatchObject({
    host: "127.0.0.1",
    port: 4000,
    database: { provider: "sqlite" },
  });
});

it.each([
  [{}, true],
  [{ HOST: "localhost" }, true],
  [{ HOST: "::1" }, true],
  [{ HOST: "0.0.0.0" }, false],
  [{ HOST: "127.example.com" }, false],
  [{ HOST: "0.0.0.0", BACKLOT_ANONYMOUS_CALCULATIONS: "true" }, true],
])("with %j, anonymous calculations are %s", (env, open) => {
  expect(readSettings(env).anonymousCalculations).toBe(open);
});

it.each([
  ["PORT", "http"],
  ["PORT", "70000"],
  ["DATABASE_URL", "mysql://localhost/backlot"],
  ["DATABASE_URL", "file::memory:"],
  ["BACKLOT_ADMIN_TOKEN", "short"],
  ["BACKLOT_PUBLIC_URL", "https://example.com/backlot"],
  ["BACKLOT_ANONYMOUS_CALCULATIONS", "maybe"],
  ["BACKLOT_CORS_ORIGINS", "*"],
  ["BACKLOT_TRUSTED_PROXIES", "true"],
  ["BACKLOT_REQUESTS_PER_MINUTE", "0"],
  ["BACKLOT_LOG_LEVEL", "loud"],
])("names %s when it is %s", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must `));
});
