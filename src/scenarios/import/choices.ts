// What a team has said of files with a set of headers, kept for the next file like it.
import { createHash } from "node:crypto";
import type { Database } from "../../db/database.ts";

/** For one team. The longest unused go first. */
const MAX_REMEMBERED = 200;
const MAX_LENGTH = 200_000;

function keyOf(headers: string[]): string {
  return createHash("sha256")
    .update(JSON.stringify([...new Set(headers)].sort()))
    .digest("base64url");
}

export async function recallChoices(db: Database, teamId: string, headers: string[]): Promise<unknown> {
  const row = await db.reader.importChoices.findUnique({
    where: { teamId_headersKey: { teamId, headersKey: keyOf(headers) } },
  });
  return row && JSON.parse(row.choices);
}

/** Null forgets them. False if they are too long to keep. */
export async function rememberChoices(
  db: Database,
  teamId: string,
  headers: string[],
  choices: object | null,
): Promise<boolean> {
  const key = { teamId, headersKey: keyOf(headers) };
  const json = JSON.stringify(choices);
  const fits = json.length <= MAX_LENGTH;
  await db.write(teamId, async ({ importChoices }) => {
    await importChoices.deleteMany({ where: key });
    if (choices === null || !fits) return;
    await importChoices.create({ data: { ...key, choices: json, usedAt: new Date() } });
    const oldest = await importChoices.findMany({
      where: { teamId },
      orderBy: { usedAt: "desc" },
      skip: MAX_REMEMBERED,
      select: { headersKey: true },
    });
    await importChoices.deleteMany({
      where: { teamId, headersKey: { in: oldest.map((row) => row.headersKey) } },
    });
  });
  return fits;
}
