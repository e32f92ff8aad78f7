import { VERSION } from "../common/package.ts";
import { openLog } from "../server/operator/log.ts";
import { readSettings, setupLink } from "../server/settings.ts";
import { startServer, type RunningServer } from "../server/start.ts";

/** Logs go to standard error. Standard output gets the greeting, so that its secrets stay out of them. */
export async function serve({ host, port }: { host?: string; port?: string }): Promise<void> {
  const settings = readSettings({
    ...process.env,
    HOST: host ?? process.env.HOST,
    PORT: port ?? process.env.PORT,
  });
  const { log, flush } = openLog(settings.logLevel);

  const server = await startServer(settings, log).catch(async (error: unknown) => {
    await flush();
    throw error;
  });
  const stopSignal = nextStopSignal();
  process.stdout.write(greeting(server));

  log.info({ signal: await stopSignal }, "stopping");
  await server.stop();
  log.info("stopped");
  await flush();
}

/** The listeners stay, because Ctrl-C under npm arrives twice and the second must not cut the drain short. */
function nextStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => resolve(signal));
  });
}

function greeting({ address, firstStart }: RunningServer): string {
  const lines = [`Backlot ${VERSION} is running at ${address}`, `  GraphQL API:  ${address}/graphql`];
  if (firstStart) {
    const { teamId, adminToken, setupSecret } = firstStart;
    lines.push(
      "",
      "This is the first start. Keep these, as they are shown only once.",
      `  Set-up link:  ${setupLink(address, setupSecret)}`,
      `  Admin token:  ${adminToken ?? "the one in BACKLOT_ADMIN_TOKEN"}`,
      `  Team id:      ${teamId}`,
    );
  }
  return `${lines.join("\n")}\n`;
}
