// Runs the configuration in docs/production.md, with only its ports, name and certificate changed.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { createClient } from "graphql-ws";
import { expect, it } from "vitest";
import WebSocket from "ws";
import { ADMIN_TOKEN, Client, PASSWORD } from "../support/client.ts";
import { freePort } from "../support/postgres-cluster.ts";
import { startProgram } from "../support/programs.ts";
import { testServer } from "../support/server.ts";

const page = readFileSync("docs/production.md", "utf8");
const settings = Object.fromEntries(
  [...page.matchAll(/^export (BACKLOT_\w+)=(\S+)/gm)].map(([, name, value]) => [name, value]),
);
// The server gives its public URL as its address, so the loopback one is made here.
const PORT = String(await freePort());
const address = `http://127.0.0.1:${PORT}`;
const { logs, firstStart } = await testServer({ ...settings, PORT });
const admin = new Client(address, ADMIN_TOKEN);

const nginx = await startProgram("nginx", (folder, port) => {
  const files = ["-keyout", join(folder, "privkey.pem"), "-out", join(folder, "fullchain.pem")];
  execFileSync(
    "openssl",
    ["req", "-x509", "-nodes", "-newkey", "rsa:2048", "-subj", "/CN=plan.example.com", ...files],
    { stdio: "ignore" },
  );
  const documented = /```nginx\n(.*?)```/s
    .exec(page)[1]
    .replace("listen 443", `listen 127.0.0.1:${port}`)
    .replaceAll("/etc/ssl/backlot", folder)
    .replace("http://127.0.0.1:4000", address);
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${folder}/${kind};`)
    .join(" ");
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid ${folder}/pid; events {} http { access_log off; ${scratch}\n${documented} }`,
  );
  return ["-e", "stderr", "-c", join(folder, "nginx.conf")];
});
const tls = { ca: readFileSync(join(nginx.folder, "fullchain.pem")), servername: "plan.example.com" };

async function post(body: object, { from = "127.0.0.1", headers = {} }) {
  const options = {
    ...tls,
    method: "POST",
    localAddress: from,
    headers: { "content-type": "application/json", ...headers },
  };
  const [response] = await once(
    request(`https://127.0.0.1:${nginx.port}/graphql`, options).end(JSON.stringify(body)),
    "response",
  );
  return { status: response.statusCode, headers: response.headers, ...(await json(response)) };
}

it("passes the largest request, and leaves the refusal of a larger one to Backlot", async () => {
  const padded = (bytes: number) =>
    post({ query: "{ __typename }", variables: { text: "x".repeat(bytes) } }, { headers: admin.headers });
  expect(await padded(43 * 2 ** 20 - 100)).toMatchObject({ status: 200, data: { __typename: "Query" } });
  expect(await padded(43 * 2 ** 20)).toMatchObject({
    status: 413,
    errors: [{ extensions: { code: "LIMIT_EXCEEDED" } }],
  });
});

it("throttles each client's passwords apart, whatever address it claims", async () => {
  const { email } = await admin.newMember(firstStart.teamId, "VIEWER");
  const signIn = (password: string, from: string, claimed: string) =>
    post(
      { query: `mutation { accountSignIn(email: "${email}", password: "${password}") { viewer { id } } }` },
      { from, headers: { "x-forwarded-for": claimed } },
    );
  const codes = [];
  for (let i = 0; i < 11; i++)
    codes.push((await signIn("a wrong guess", "127.0.0.2", `127.0.1.${i}`)).errors?.[0].extensions.code);
  expect(codes).toEqual([...Array(10).fill(undefined), "LIMIT_EXCEEDED"]);
  expect(logs.filter((line) => line.address?.startsWith("127.0.1."))).toEqual([]);

  const neighbour = await signIn(PASSWORD, "127.0.0.3", "127.0.0.2");
  expect(neighbour.headers["set-cookie"][0]).toContain("Secure");
});

it("asks for credentials, though Backlot itself listens on loopback", async () => {
  const query = "{ decide(parameters: { demandRate: 1, setupCost: 1, holdingCost: 1 }) { policy } }";
  expect((await post({ query }, {})).errors[0].extensions.code).toBe("UNAUTHENTICATED");
});

it("passes WebSockets", async () => {
  const client = createClient({
    url: `wss://127.0.0.1:${nginx.port}/graphql`,
    connectionParams: admin.headers,
    retryAttempts: 0,
    webSocketImpl: class extends WebSocket {
      constructor(url: string, protocol: string) {
        super(url, protocol, tls);
      }
    },
  });
  expect(
    (await client.iterate({ query: "{ viewer { teams { id } } }" }).next()).value.data.viewer.teams,
  ).toEqual([{ id: firstStart.teamId }]);
  await client.dispose();
});
