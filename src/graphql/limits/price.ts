// What a field costs. Each price stands beside its resolver, and docs/limits.md gives the rules.
import type { GraphQLField } from "graphql";
import { type Action, authorize, type Caller, requireCaller } from "../../accounts/access.ts";
import { limitExceeded } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { checkPageSize } from "../../records/paging.ts";
import type { Context } from "../context.ts";

/** Lengths that a field's arguments fix for the lists at or below it. */
export interface Sizes {
  teams: number;
  items: number;
  betas: number;
  rhos: number;
  /** Of a series. */
  periods: number;
}

/** Arguments as the client sent them. Pricing comes before coercion, which is itself slow on a huge list. */
export type RawArguments = Record<string, unknown>;

export interface Price {
  sizes?: (args: RawArguments) => Partial<Sizes>;
  /** The most items that the field can return. Every list has one. */
  length?: number | ((sizes: Sizes) => number);
  /** Each time that it is resolved. A unit is about 0.4 µs, and each value in the response takes one besides. */
  effort?: number | ((sizes: Sizes, args: RawArguments) => number);
  /** It may read all of a team's scenarios, so an operation runs one such field at a time. */
  scans?: true;
  /** For a top field. It throws if the caller may not use it, who is then refused without waiting for a worker. */
  allow?: (context: Context, args: RawArguments) => unknown;
  /** For a top field: the sizes that only the database knows. They replace the worst case that `sizes` gave. */
  storedSizes?: (context: Context, args: RawArguments) => Promise<Partial<Sizes>>;
}

/** Things that stay in memory are priced above their time, so that the limit on effort bounds them too. */
export const EFFORT = {
  query: 2_000,
  row: 500,
  /** Reading through a team of 100,000 scenarios. */
  scan: 100_000,
  /** A commit, with its wait for the disk. Every mutation has this besides its own. */
  write: 4_000,
  /** A paragraph of our own making. */
  explanation: 80,
};

/** A field's resolver, with its price. Without `resolve`, the field is the property of that name. */
export function priced<Resolver>(price: Price, resolve?: NoInfer<Resolver>): Resolver {
  return { resolve, extensions: { price } } as Resolver;
}

export const SCAN: Price = { scans: true, effort: EFFORT.scan };

const FREE: Price = {};

export function priceOf(field: GraphQLField<unknown, Context>): Price {
  return (field.extensions.price as Price | undefined) ?? FREE;
}

export const items = (sizes: Sizes): number => sizes.items;

/** GraphQL takes a lone value for a list of one. */
export function lengthOf(list: unknown): number | undefined {
  if (list == null) return undefined;
  return Array.isArray(list) ? list.length : 1;
}

/** What is not a count fails later, in coercion or in the resolver, before any work is done. */
export function countOf(value: unknown): number {
  return typeof value === "number" && value > 0 ? value : 0;
}

export function fieldsOf(input: unknown): RawArguments {
  return (input ?? {}) as RawArguments;
}

export function pageSize({ first }: RawArguments): Partial<Sizes> {
  checkPageSize(countOf(first));
  return { items: countOf(first) };
}

/** The size of a list argument, or the limit if it is absent. `advice` ends the sentence that refuses a longer one. */
export function listSize(name: string, list: unknown, limit: number, advice: string): Partial<Sizes> {
  const count = lengthOf(list) ?? limit;
  if (count <= limit) return { items: count };
  throw limitExceeded(`${name} has ${grouped(count)}, and the limit is ${grouped(limit)}${advice}`);
}

export function signedIn({ caller }: Context): Caller {
  return requireCaller(caller());
}

/** An `allow` for a mutation that has the argument `teamId`. */
export function mayInTeam(action: Action): Price["allow"] {
  return ({ caller }, { teamId }) => authorize(caller(), action, String(teamId));
}
