// Facts stand beside a record's versions: they arrive often, and are never approved. Each is a short text in the
// standing. For a long one, that text is the id of a row that holds it.
import { digestOf } from "../common/ids.ts";
import { sql, type Client, type Database } from "../db/database.ts";
import { aliasOf, type Row } from "../db/columns.ts";
import type { FactChanges, Facts, Step, Stored } from "./types.ts";

const fact = aliasOf<"Fact">("f");

/** Null takes a fact away, and an object is stored in a row of its own. */
export type FactValues = Record<string, string | object | null>;

/** The step, now setting whichever of these facts are new. */
export function withFacts<Own extends Step<unknown>>(step: Own, values: FactValues): Own {
  const recordId = step.type === "SAVE" ? step.id : step.before.id;
  const [changes, rows]: [FactChanges, Row<"Fact">[]] = [{}, []];
  for (const [name, given] of Object.entries(values)) {
    const value = typeof given === "object" && given !== null ? JSON.stringify(given) : null;
    const [before, after] = [
      step.before?.facts[name] ?? null,
      value === null ? (given as string | null) : digestOf([recordId, value]),
    ];
    if (after === before) continue;
    changes[name] = [before, after];
    if (value !== null) rows.push({ id: after as string, value });
  }
  return Object.keys(changes).length === 0 ? step : { ...step, facts: { changes, rows } };
}

/** A step that only sets facts, unless they stand so already. */
export function noting<Content>(before: Stored<Content>, values: FactValues): Step<Content>[] {
  const step = withFacts<Step<Content>>({ type: "FACTS", origin: before.origin, before }, values);
  return step.facts ? [step] : [];
}

export function factsAfter({ before, facts }: Step<unknown>): Facts {
  const all: Record<string, string | null | undefined> = { ...before?.facts };
  for (const [name, [, after]] of Object.entries(facts?.changes ?? {})) all[name] = after;
  return Object.fromEntries(Object.entries(all).filter(([, text]) => text !== null)) as Facts;
}

/** For each id, in the same order, the long fact that it stands for. Callers check access, by its record. */
export async function readFacts<Value>(
  { db, client }: { db: Database; client: Client },
  ids: readonly (string | undefined)[],
): Promise<(Value | null)[]> {
  const wanted = [...new Set(ids)].flatMap((id) => (id === undefined ? [] : { id }));
  if (wanted.length === 0) return ids.map(() => null);
  const rows = await client.$queryRaw<Row<"Fact">[]>(
    sql`SELECT ${fact.id}, ${fact.value} FROM "Fact" f WHERE ${fact.id} IN (${db.selectValues({ id: "text" }, wanted)})`,
  );
  const values = new Map(rows.map(({ id, value }) => [id, JSON.parse(value) as Value]));
  return ids.map((id) => values.get(id ?? "") ?? null);
}
