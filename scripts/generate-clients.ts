// Generates one Prisma client per provider from prisma/schema.prisma.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const prisma = createRequire(import.meta.url).resolve("prisma/build/index.js");

function generate(schemaFile: string): void {
  execFileSync(process.execPath, [prisma, "generate", "--no-hints", "--schema", schemaFile], {
    stdio: "inherit",
    // Prisma downloads its schema engine unless this names an executable. Generating never runs it.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" },
  });
}

const forPostgres = readFileSync("prisma/schema.prisma", "utf8")
  .replace('provider = "sqlite"', 'provider = "postgresql"')
  .replace('"../src/db/generated/sqlite"', '"./postgresql"');
mkdirSync("src/db/generated", { recursive: true });
writeFileSync("src/db/generated/postgresql.prisma", forPostgres);

generate("prisma/schema.prisma");
generate("src/db/generated/postgresql.prisma");
