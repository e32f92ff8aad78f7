import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const common = {
  // Vite would give our code graphql's ES build while Node gives Apollo the CommonJS one, and they do not mix.
  alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve("graphql") }],
  testTimeout: 120_000,
  hookTimeout: 120_000,
  setupFiles: "test/support/clean-up.ts",
};

// Loading the server takes longer than most files' tests do, so files share a process. Each has its own database.
// As in `backlot serve`, graphql-js leaves out its slow checks for development.
const sharing = { ...common, isolate: false, env: { NODE_ENV: "production" } };

const tests = (folders: string): string[] => [`test/{${folders}}/**/*.test.ts`];

export default defineConfig({
  test: {
    // Many tests wait for a server or a timer, so one more file than there are cores keeps those busy.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        test: {
          ...sharing,
          name: "main",
          include: ["test/**/*.test.ts"],
          exclude: tests("browser,postgres,package,proxy"),
          env: { ...sharing.env, TEST_POSTGRES_URL: "" },
        },
      },
      {
        test: {
          ...sharing,
          name: "postgres",
          include: [
            ...tests("accounts,graphql,scenarios,machines,server,releases,postgres"),
            "test/db/{database,drift}.test.ts",
            "test/cli/serve.test.ts",
          ],
          globalSetup: "test/postgres/global-setup.ts",
        },
      },
      { test: { ...common, name: "proxy", include: ["test/proxy/*.test.ts"] } },
      { test: { ...common, name: "browser", include: ["test/browser/*.test.ts"] } },
      { test: { ...common, name: "package", include: ["test/package/*.test.ts"], testTimeout: 1_800_000 } },
    ],
  },
});
