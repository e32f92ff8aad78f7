// The owner's design card: these stay, whatever else changes.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const { dependencies, devDependencies, scripts } = JSON.parse(readFileSync("package.json", "utf8"));

it.each(["package.json", "prisma", "src", "schema.graphql", "test", "codegen.yml"])(
  "has %s at the top level",
  (name) => expect(existsSync(name)).toBe(true),
);

it.each(["@apollo/server", "graphql", "prisma", "@prisma/client", "sqlite3", "vitest"])(
  "depends on %s",
  (name) => expect(Object.keys({ ...dependencies, ...devDependencies })).toContain(name),
);

it("generates its types from codegen.yml, and has no rival to it", () => {
  expect(scripts.generate).toContain("graphql-codegen --config codegen.yml");
  expect(readdirSync(".").filter((name) => name.startsWith("codegen."))).toEqual(["codegen.yml"]);
});
