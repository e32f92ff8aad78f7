#!/usr/bin/env node
// Each command loads its code when it runs, so that reading a file does not wait for a server's imports.
import { Command } from "commander";
import { OperatorError } from "../common/errors.ts";
import { VERSION } from "../common/package.ts";
import { OUTAGE_MESSAGES, outageOf } from "../db/outage.ts";
import { addFileCommands } from "./file-commands.ts";

// Otherwise graphql-js makes slow checks that are meant for development.
process.env.NODE_ENV ??= "production";

const program = new Command("backlot")
  .description("How much to make, how often, and whether to let an item run short.")
  .version(VERSION)
  .showHelpAfterError("Add --help for usage.");

program
  .command("serve")
  .description("run the GraphQL API and the workbench")
  .option("--host <address>", "where to listen, in place of HOST")
  .option("--port <number>", "the port, in place of PORT")
  .addHelpText(
    "after",
    `
Settings, from the environment:
  HOST, PORT                      where to listen (127.0.0.1, 4000)
  DATABASE_URL                    file:./data/backlot.db, or postgresql://USER@HOST/NAME
  BACKLOT_ADMIN_TOKEN             a token of 32 or more characters that acts as the administrator
  BACKLOT_PUBLIC_URL              the origin that people use, such as https://plan.example.com
  BACKLOT_ANONYMOUS_CALCULATIONS  true or false (true only on a loopback HOST)
  BACKLOT_CORS_ORIGINS            origins whose pages may call the API, between commas
  BACKLOT_TRUSTED_PROXIES         addresses or ranges whose X-Forwarded headers count
  BACKLOT_REQUESTS_PER_MINUTE     for each caller (300000)
  BACKLOT_WORKERS                 threads for work that is not small (2)
  BACKLOT_DEADLINE_SECONDS        the longest that an operation may wait and run (60)
  BACKLOT_METRICS_TOKEN           a token of 32 or more characters that opens /metrics alone
  BACKLOT_LOG_LEVEL               trace, debug, info, warn, error or silent (info)`,
  )
  .action(async (flags: { host?: string; port?: string }) => (await import("./serve.ts")).serve(flags));

addFileCommands(program);

program
  .command("backup")
  .description("copy the SQLite database, even while the server is writing")
  .argument("<file>", "where to put the copy; it must not exist yet")
  .addHelpText(
    "after",
    "\nDATABASE_URL names the database.\nTo restore: stop the server, move the database away with its -wal and -shm files, and copy the backup to its place.",
  )
  .action(async (file: string) => (await import("./backup.ts")).backup(file));

program
  .command("copy-to-postgres")
  .description("copy the SQLite database, with its accounts and history, to an empty PostgreSQL one")
  .argument("<url>", "the target, such as postgresql://USER@HOST/NAME")
  .addHelpText(
    "after",
    "\nDATABASE_URL names the SQLite database. Stop the server first: later saves are not copied.",
  )
  .action(async (url: string) => (await import("./copy-to-postgres.ts")).copyToPostgres(url));

const reset = program
  .command("reset")
  .description("replace a lost secret in the database that DATABASE_URL names");
reset
  .command("password")
  .description("print a new password for a person, and end their sessions")
  .argument("<email>", "the address that they sign in with")
  .action(async (email: string) => (await import("./reset.ts")).password(email));
reset
  .command("admin-token")
  .description("print a new administrator token, and end the old one")
  .action(async () => (await import("./reset.ts")).adminToken());
reset
  .command("setup-link")
  .description("print a new set-up link, if the first was lost or has expired")
  .action(async () => (await import("./reset.ts")).link());

try {
  await program.parseAsync();
} catch (error) {
  const outage = outageOf(error);
  if (error instanceof OperatorError) console.error(`backlot: ${error.message}`);
  else if (outage) console.error(`backlot: ${OUTAGE_MESSAGES[outage]}`);
  else throw error;
  process.exitCode = 1;
}
