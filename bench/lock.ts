import Sqlite from "better-sqlite3";

/** Gives a function that stops watching, and returns the longest that the write lock was found taken. */
export function watchLock(databaseFile: string): () => number {
  const db = new Sqlite(databaseFile, { timeout: 0 });
  let [lastFree, longest] = [performance.now(), 0];
  function look(): void {
    try {
      db.exec("BEGIN IMMEDIATE; ROLLBACK");
    } catch {
      return;
    }
    longest = Math.max(longest, performance.now() - lastFree);
    lastFree = performance.now();
  }
  const timer = setInterval(look, 20);
  return () => (clearInterval(timer), look(), db.close(), longest);
}
