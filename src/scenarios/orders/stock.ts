// A scenario's stock and open orders, as its facts.
import type { Client, Database } from "../../db/database.ts";
import type { Position } from "../../orders/position.ts";
import { type FactValues, readFacts } from "../../records/facts.ts";
import type { Standing } from "../../records/types.ts";

export function positionsOf(
  reading: { db: Database; client: Client },
  records: readonly (Pick<Standing, "facts"> | undefined)[],
): Promise<(Position | null)[]> {
  return readFacts<Position>(
    reading,
    records.map((record) => record?.facts.stock),
  );
}

/** The date is a short fact of its own, so that a filter can tell which scenarios have been counted. */
export function stockFacts(position: Position | null): FactValues {
  const isKnown = position !== null && (position.count !== null || position.orders.length > 0);
  return { stock: isKnown ? position : null, counted: position?.count?.date ?? null };
}
