import {
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  isObjectType,
  OperationTypeNode,
} from "graphql";
import type { UserError } from "../common/errors.ts";
import type { Context } from "./context.ts";
import { priceOf } from "./limits/price.ts";

type Resolver = GraphQLFieldResolver<unknown, Context>;

/** Makes each field that does real work ask first whether its operation is still wanted, and still in time. */
export function addCheckpoints(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const { effort, scans, allow } = priceOf(field as GraphQLField<unknown, Context>);
      const own: Resolver = field.resolve ?? defaultFieldResolver;
      const resolve = allow ? unlessRefused(own) : own;
      if (type === schema.getMutationType()) field.resolve = asWrite(resolve);
      else if (scans) field.resolve = inTurn(asRead(resolve));
      else if (type === schema.getQueryType() || effort !== undefined) field.resolve = asRead(resolve);
    }
  }
}

/** A field that was priced as refused must not run, whatever has become of the caller's access since. */
function unlessRefused(resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    const refusal = context.refusals?.get(String(info.path.key));
    if (refusal) throw refusal;
    return resolve(source, args, context, info);
  };
}

/** Otherwise sibling fields would all pass their checkpoints before the first one's query had run. */
function inTurn(resolve: Resolver): Resolver {
  return (source, args, context, info) =>
    context.scans.run("", () => Promise.resolve(resolve(source, args, context, info)));
}

function asRead(resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    // What a mutation has saved is reported whole.
    if (info.operation.operation !== OperationTypeNode.MUTATION) context.checkpoint("read");
    return resolve(source, args, context, info);
  };
}

function asWrite(resolve: Resolver): Resolver {
  return async (source, args, context, info) => {
    context.checkpoint("write");
    const payload = (await resolve(source, args, context, info)) as { userErrors: UserError[] };
    context.rejectedAs ??= payload.userErrors[0]?.code;
    return payload;
  };
}
