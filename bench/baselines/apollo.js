// Apollo Server as it comes, with Backlot's schema. `decide` calls the engine, and `sweep` returns the finished result
// in the file that the argument names.
import { readFileSync } from "node:fs";
import { argv, stdout } from "node:process";
import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";
import { decide } from "../../dist/engine/index.js";

const finished = argv[2] && JSON.parse(readFileSync(argv[2], "utf8"));

const server = new ApolloServer({
  typeDefs: readFileSync("schema.graphql", "utf8"),
  resolvers: { Query: { decide: (_, { parameters }) => decide(parameters), sweep: () => finished } },
});
const { url } = await startStandaloneServer(server, { listen: { host: "127.0.0.1", port: 0 } });
stdout.write(`${url}\n`);
