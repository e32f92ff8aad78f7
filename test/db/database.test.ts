import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { describe, expect, it } from "vitest";
import { PrismaClient } from "../../src/db/generated/sqlite/client.ts";
import { locate } from "../../src/db/location.ts";
import { openDatabase } from "../../src/db/open.ts";
import { atEnd, newDatabaseUrl, newSqliteFile } from "../support/database.ts";

async function open(url: string) {
  const db = await openDatabase(locate(url));
  atEnd(() => db.close());
  return db;
}

const addTeam = (client, id: string) => client.team.create({ data: { id, name: id, createdAt: new Date() } });
const teamIds = async (client) => (await client.team.findMany()).map((team) => team.id);

/** Opens a transaction that has written, and gives a function that makes it fail. */
async function doomedTransaction(begin) {
  let hasWritten, fail;
  const written = new Promise((resolve) => (hasWritten = resolve));
  const ended = begin(async (transaction) => {
    await addTeam(transaction, "doomed");
    await new Promise((_, reject) => ((fail = reject), hasWritten()));
  });
  await written;
  return () => (fail(new Error("rolled back")), expect(ended).rejects.toThrow("rolled back"));
}

describe("a write beside a transaction that rolls back", () => {
  it("is acknowledged and then lost by one Prisma client on SQLite", async () => {
    const url = `file:${newSqliteFile()}`;
    await open(url);
    const prisma = new PrismaClient({ adapter: new PrismaBetterSqlite3({ url }) });
    const rollBack = await doomedTransaction((work) => prisma.$transaction(work, { timeout: 60_000 }));
    await addTeam(prisma, "acknowledged");
    await rollBack();
    expect(await teamIds(prisma)).toEqual([]);
    await prisma.$disconnect();
  });

  it("is kept by our storage, whose readers never see the other", async () => {
    const db = await open(await newDatabaseUrl());
    const rollBack = await doomedTransaction((work) => db.write("one", work));
    const write = db.write("another", (transaction) => addTeam(transaction, "acknowledged"));
    expect(await teamIds(db.reader)).not.toContain("doomed");
    await rollBack();
    await write;
    expect(await teamIds(db.reader)).toEqual(["acknowledged"]);
  });
});

it("cannot be written through the reader", async () => {
  const db = await open(await newDatabaseUrl());
  await expect(addTeam(db.reader, "sneaked")).rejects.toThrow(/read-?only/);
});

describe("SQLite's writer", () => {
  it("commits synchronously to a write-ahead log, with foreign keys on", async () => {
    const db = await open(`file:${newSqliteFile()}`);
    const [pragmas] = await db.write(
      "test",
      (transaction) =>
        transaction.$queryRaw`SELECT * FROM pragma_synchronous, pragma_journal_mode, pragma_foreign_keys`,
    );
    expect(pragmas).toEqual({ synchronous: 2n, journal_mode: "wal", foreign_keys: 1n });
  });

  it("works again after a COMMIT that failed", async () => {
    const db = await open(`file:${newSqliteFile()}`);
    const failsAtCommit = db.write("test", async (transaction) => {
      await transaction.$executeRaw`PRAGMA defer_foreign_keys = ON`;
      await transaction.membership.create({ data: { teamId: "none", personId: "none", role: "OWNER" } });
    });
    await expect(failsAtCommit).rejects.toThrow();
    await db.write("test", (transaction) => addTeam(transaction, "after"));
    expect([await teamIds(db.reader), await db.reader.membership.count()]).toEqual([["after"], 0]);
  });
});
