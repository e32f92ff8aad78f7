import { readFileSync } from "node:fs";
import { makeExecutableSchema } from "@graphql-tools/schema";
import type { GraphQLSchema } from "graphql";
import { packagePath } from "../common/package.ts";
import { addCheckpoints } from "./checkpoints.ts";
import { accountResolvers } from "./resolvers/accounts.ts";
import { activityResolvers } from "./resolvers/activity.ts";
import { calculationResolvers } from "./resolvers/calculations.ts";
import { date, dateTime } from "./resolvers/date-time.ts";
import { forecastResolvers } from "./resolvers/forecasts.ts";
import { importResolvers } from "./resolvers/import.ts";
import { libraryResolvers } from "./resolvers/library.ts";
import { machineResolvers } from "./resolvers/machines.ts";
import { orderResolvers } from "./resolvers/orders.ts";
import { scenarioChangeResolvers } from "./resolvers/scenario-changes.ts";
import { subscriptionResolvers } from "./resolvers/subscription.ts";
import { teamResolvers } from "./resolvers/teams.ts";

export const schema: GraphQLSchema = makeExecutableSchema({
  typeDefs: readFileSync(packagePath("schema.graphql"), "utf8"),
  resolvers: [
    { Date: date, DateTime: dateTime },
    calculationResolvers,
    libraryResolvers,
    scenarioChangeResolvers,
    forecastResolvers,
    orderResolvers,
    machineResolvers,
    activityResolvers,
    importResolvers,
    teamResolvers,
    accountResolvers,
    subscriptionResolvers,
  ],
});

addCheckpoints(schema);
