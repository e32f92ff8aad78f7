import Sqlite from "better-sqlite3";
import { messageOf, OperatorError } from "../../common/errors.ts";

/** Loads the driver's binary, so that a fault of the install is not taken for one of the database. */
export function requireDriver(): void {
  try {
    new Sqlite(":memory:").close();
  } catch (error) {
    const [reason = ""] = messageOf(error).split(/ Tried:|\n/, 1);
    throw new OperatorError(
      `The binary of the SQLite driver is missing, or was built for another version of Node (${reason}). ` +
        "npm 12 builds it only when it is allowed to. In the project that installed Backlot, run: " +
        "npm pkg set allowScripts.better-sqlite3=true --json && npm rebuild better-sqlite3. " +
        "For a global install, install again with --allow-scripts=better-sqlite3.",
    );
  }
}
