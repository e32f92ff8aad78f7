import type { AddressInfo, Socket } from "node:net";
import type { FastifyInstance } from "fastify";
import type { Logger } from "pino";
import { ensureAdministrator, type FirstStart } from "../accounts/first-start.ts";
import { codeOf, messageOf, OperatorError } from "../common/errors.ts";
import { listed, quoted } from "../common/phrases.ts";
import { openDatabase } from "../db/open.ts";
import { fillMachineKeys } from "../machines/upgrade.ts";
import { fillScenarioKeys } from "../scenarios/upgrade.ts";
import { Watches } from "../records/watch.ts";
import { buildApp, type Phase } from "./app.ts";
import { DRAIN_MS } from "./connection.ts";
import { Gate } from "./gate.ts";
import { Journal } from "./operator/journal.ts";
import { databaseLogging } from "./operator/log.ts";
import { WriteMonitor } from "./operator/write-monitor.ts";
import type { Services } from "./services.ts";
import { addressOf, type Settings } from "./settings.ts";
import { uploadAllowance } from "./uploads.ts";
import { startDispatcher } from "./work/start.ts";

export interface RunningServer {
  address: string;
  /** Null on every start but a database's first. */
  firstStart: FirstStart | null;
  /** Takes no new requests, finishes those under way, and closes the database. */
  stop(): Promise<void>;
}

export async function startServer(settings: Settings, log: Logger): Promise<RunningServer> {
  const writes = new WriteMonitor();
  const { onWriteQueued, onWriteEnded } = writes;
  const db = await openDatabase(settings.database, {
    ...databaseLogging(log),
    onWriteQueued,
    onWriteEnded,
    deadlineMs: settings.deadlineSeconds * 1000,
  });
  const dispatcher = await startDispatcher(db, settings, log, writes);
  const services: Services = {
    db,
    settings,
    dispatcher,
    writes,
    gate: new Gate(db, settings),
    watches: new Watches(db),
    uploads: uploadAllowance(),
    journal: new Journal(),
  };
  let phase: Phase = "starting";
  const app = await buildApp(services, log, () => phase);
  const sockets = openSockets(app);

  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => (stopping ??= drain());

  async function drain(): Promise<void> {
    phase = "stopping";
    // Browsers connect ahead of need, and Node would wait for such a socket as for a request under way.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    const deadline = setTimeout(() => app.server.closeAllConnections(), DRAIN_MS);
    await app.close();
    clearTimeout(deadline);
    await dispatcher.close();
    await db.close();
  }

  try {
    // The port comes first: secrets made by a start that then failed would never be shown.
    const port = await listen(app, settings);
    await fillScenarioKeys(db, (teamId, names) =>
      log.warn(
        { teamId, count: names.length },
        `This release corrects the saved results of ${listed(names.map(quoted))}. Import or save them again, and approve them.`,
      ),
    );
    await fillMachineKeys(db);
    const firstStart = await ensureAdministrator(db, settings.adminToken === undefined);
    phase = "serving";
    return { address: addressOf({ ...settings, port }), firstStart, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function openSockets({ server }: FastifyInstance): Set<Socket> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket: Socket) =>
    sockets.add(socket.once("close", () => sockets.delete(socket))),
  );
  return sockets;
}

async function listen(app: FastifyInstance, { host, port }: Settings): Promise<number> {
  await app.ready();
  try {
    await app.listen({ host, port });
    return (app.server.address() as AddressInfo).port;
  } catch (error) {
    throw new OperatorError(
      codeOf(error) === "EADDRINUSE"
        ? `Port ${port} on ${host} is already in use. Stop what holds it, or set PORT to another.`
        : `Cannot listen on ${host}, port ${port} (${messageOf(error)}). Check HOST and PORT.`,
    );
  }
}
