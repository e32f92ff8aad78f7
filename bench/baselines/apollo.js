// Apollo Server as it comes, with Backlot's schema and the engine's `decide` as its one resolver.
import { readFileSync } from "node:fs";
import { stdout } from "node:process";
import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";
import { decide } from "../../dist/engine/index.js";

const server = new ApolloServer({
  typeDefs: readFileSync("schema.graphql", "utf8"),
  resolvers: { Query: { decide: (_, { parameters }) => decide(parameters) } },
});
const { url } = await startStandaloneServer(server, { listen: { host: "127.0.0.1", port: 0 } });
stdout.write(`${url}\n`);
