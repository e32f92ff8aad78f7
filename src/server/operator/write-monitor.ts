import type { DatabaseEvents } from "../../db/database.ts";

/** Hears of every write, on any of the server's threads. */
export class WriteMonitor implements DatabaseEvents {
  /** Writes that are waiting or under way. */
  pending = 0;
  /** One has found the disk full, and no probe has shown since that there is room. */
  ranOutOfSpace = false;

  readonly onWriteQueued = (): void => {
    this.pending++;
  };

  readonly onWriteEnded: DatabaseEvents["onWriteEnded"] = (_, ending) => {
    this.pending--;
    if (ending === "NO_SPACE") this.ranOutOfSpace = true;
  };
}
