import { defineConfig } from "vitest/config";

const project = (name: string, include: string[], exclude: string[] = []) => ({
  test: { name, include, exclude, testTimeout: 120_000, hookTimeout: 120_000 },
});

export default defineConfig({
  test: {
    projects: [
      project("api", ["test/**/*.test.ts"], ["test/browser/**", "test/postgres/**", "test/package/**"]),
      project("browser", ["test/browser/*.test.ts"]),
    ],
  },
});
