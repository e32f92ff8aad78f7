import { promisify } from "node:util";
import sqlite3 from "sqlite3";

/**
 * Opens a file with a second SQLite build, which shares no code with the server's. Two builds in one process
 * defeat each other's locks, so the server must be in another process, or stopped.
 */
export function openWithSqlite3(file: string) {
  const db = new sqlite3.Database(file);
  db.configure("busyTimeout", 10_000);
  return {
    all: promisify(db.all.bind(db)),
    exec: promisify(db.exec.bind(db)),
    close: promisify(db.close.bind(db)),
  };
}

export async function querySqlite3(file: string, statement: string) {
  const db = openWithSqlite3(file);
  try {
    return await db.all(statement);
  } finally {
    await db.close();
  }
}
