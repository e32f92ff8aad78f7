import type { Database } from "../db/database.ts";
import type { Watches } from "../records/watch.ts";
import type { Gate } from "./gate.ts";
import type { Journal } from "./operator/journal.ts";
import type { WriteMonitor } from "./operator/write-monitor.ts";
import type { Settings } from "./settings.ts";
import type { Allowance } from "./work/allowance.ts";
import type { Dispatcher } from "./work/dispatcher.ts";

/** What the routes of one server share. */
export interface Services {
  db: Database;
  settings: Settings;
  gate: Gate;
  dispatcher: Dispatcher;
  watches: Watches;
  uploads: Allowance;
  writes: WriteMonitor;
  journal: Journal;
}
