import { readFileSync } from "node:fs";
import { makeExecutableSchema } from "@graphql-tools/schema";
import type { GraphQLSchema } from "graphql";
import { DateTimeResolver } from "graphql-scalars";
import { packagePath } from "../common/package.ts";
import { accountResolvers } from "./resolvers/accounts.ts";
import { calculationResolvers } from "./resolvers/calculations.ts";
import { importResolvers } from "./resolvers/import.ts";
import { libraryResolvers } from "./resolvers/library.ts";
import { scenarioChangeResolvers } from "./resolvers/scenario-changes.ts";
import { teamResolvers } from "./resolvers/teams.ts";

// Only the parsing is borrowed, so that the description stays the one in schema.graphql.
const { parseValue, parseLiteral } = DateTimeResolver;
const serialize = (instant: unknown): string => (instant as Date).toISOString();

export function buildSchema(): GraphQLSchema {
  return makeExecutableSchema({
    typeDefs: readFileSync(packagePath("schema.graphql"), "utf8"),
    resolvers: [
      { DateTime: { parseValue, parseLiteral, serialize } },
      calculationResolvers,
      libraryResolvers,
      scenarioChangeResolvers,
      importResolvers,
      teamResolvers,
      accountResolvers,
    ],
  });
}

export const schema = buildSchema();
