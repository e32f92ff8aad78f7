import { invalid, type UserError } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import type { BulkOutcome, BulkRequest } from "../../records/bulk.ts";
import { type Outcome, type Request, VersionConflict } from "../../records/single.ts";
import type { Stored } from "../../records/types.ts";
import type { Context } from "../context.ts";
import type { ResolversParentTypes } from "../generated/resolvers.ts";
import type { Sizes } from "../limits/price.ts";
import { userErrorsOf } from "./payload.ts";

const NAMED_FAULTS = 10;

/** Its temporary tables, and then reading, deciding and writing each record. */
export function bulkEffort({ items }: Sizes): number {
  return 20_000 + 200 * items;
}

type Payload<Content, Key extends string> = Partial<Record<Key, Stored<Content> | null>> &
  Partial<Omit<Outcome<Content>, "record">> & { userErrors: UserError[] };

/** Makes resolvers of actions on one record, which their payloads hold under `key`. */
export function changingOne<Content, Key extends string>(key: Key) {
  return <Args>(change: (request: Request, args: Args) => Promise<Outcome<Content>>) =>
    async (
      _: unknown,
      args: Args & { dryRun: boolean },
      { db, caller, checkpoint }: Context,
    ): Promise<Payload<Content, Key>> => {
      const holding = (record: unknown, rest: object): Payload<Content, Key> =>
        ({ [key]: record, ...rest }) as Payload<Content, Key>;
      try {
        const { record, ...outcome } = await change(
          {
            db,
            caller: caller(),
            dryRun: args.dryRun,
            checkpoint: () => checkpoint(args.dryRun ? "read" : "write"),
          },
          args,
        );
        return holding(record, { ...outcome, userErrors: [] });
      } catch (error) {
        return holding(error instanceof VersionConflict ? error.current : null, {
          userErrors: userErrorsOf(error),
        });
      }
    };
}

export function bulkRequestOf(
  { dryRun, expectedBasis }: Pick<BulkRequest, "dryRun" | "expectedBasis">,
  { db, checkpoint }: Context,
): Omit<BulkRequest, "teamId" | "actor"> {
  return { db, dryRun, expectedBasis, checkpoint: () => checkpoint(dryRun ? "read" : "write") };
}

export async function bulkPayload(
  action: Promise<BulkOutcome & { notes?: string[] }>,
): Promise<ResolversParentTypes["ChangeSetPayload"]> {
  try {
    const { faults, faultCount, skipped, notes = [], ...outcome } = await action;
    if (faultCount === 0) return { ...outcome, notes, obstacles: skipped, userErrors: [] };
    const userErrors = faults
      .slice(0, NAMED_FAULTS)
      .map(({ name, reason, field = null }) => invalid(field, `"${name}": ${reason}`));
    if (faultCount > NAMED_FAULTS)
      userErrors.push(
        invalid(
          ["selection"],
          `${grouped(faultCount - NAMED_FAULTS)} more scenarios stop it too. Mend them, or leave them out.`,
        ),
      );
    return { notes, obstacles: faults, userErrors };
  } catch (error) {
    return { notes: [], obstacles: [], userErrors: userErrorsOf(error) };
  }
}
