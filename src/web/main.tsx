import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { Unreachable } from "./api/request.ts";
import { App } from "./App.tsx";
import { Offline } from "./ui/Offline.tsx";
import "./styles/colours.css";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/parts.css";
import "./styles/tables.css";
import "./styles/library.css";
import "./styles/orders.css";

// "always", because the server may be on this machine or its network while the browser is offline.
const client = new QueryClient({
  defaultOptions: {
    queries: { retry: (_, error) => error instanceof Unreachable, retryDelay: 3_000, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

createRoot(document.getElementById("root") as HTMLElement).render(
  <QueryClientProvider client={client}>
    <App />
    <Offline />
  </QueryClientProvider>,
);
