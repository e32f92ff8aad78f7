import { createGraphiQLFetcher } from "@graphiql/toolkit";
import { GraphiQL } from "graphiql";
import "graphiql/setup-workers/vite";
import "graphiql/style.css";
import { createClient } from "graphql-ws";
import { createRoot } from "react-dom/client";
import examples from "./examples.graphql?raw";
import "./explorer.css";

// eslint-disable-next-line @typescript-eslint/no-deprecated -- GraphiQL 5 takes a fetcher, not its successor
const fetcher = createGraphiQLFetcher({
  url: "/graphql",
  wsClient: createClient({ url: `${location.origin.replace("http", "ws")}/graphql` }),
  enableIncrementalDelivery: false,
});

createRoot(document.getElementById("root") as HTMLElement).render(
  <GraphiQL fetcher={fetcher} defaultQuery={examples} />,
);
