// Apollo Server as it comes.
import { stdout } from "node:process";
import { ApolloServer } from "@apollo/server";
import { startStandaloneServer } from "@apollo/server/standalone";

const server = new ApolloServer({ typeDefs: "type Query { unused: Int }" });
const { url } = await startStandaloneServer(server, { listen: { host: "127.0.0.1", port: 0 } });
stdout.write(`${url}\n`);
