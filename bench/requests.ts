import { Agent, request } from "node:http";

export const TOKEN = "an-administrator-token-for-benchmarks";

export const ITEM = {
  demandRate: 5000,
  productionRate: 9200,
  setupCost: 275,
  holdingCost: 2,
  backorderCost: 3.2,
  lostSaleCost: 0.5,
  beta: 0.5,
};

interface Target {
  address: string;
}

const agent = new Agent({ keepAlive: true, timeout: 600_000 });

export function bodyOf(query: string, variables: object = {}): Buffer {
  return Buffer.from(JSON.stringify({ query, variables }));
}

/** Resolves at the last byte. The body is left unparsed, so that the client's work does not blur a ratio. */
export function post(
  { address }: Target,
  body: Buffer,
  token: string | null = TOKEN,
): Promise<{ status: number; chunks: Buffer[] }> {
  const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
  return new Promise((resolve, reject) => {
    request(`${address}/graphql`, { method: "POST", agent, headers }, (response) => {
      const chunks: Buffer[] = [];
      response.on("data", (chunk: Buffer) => chunks.push(chunk));
      response.on("end", () => resolve({ status: response.statusCode ?? 0, chunks }));
    })
      .on("error", reject)
      .end(body);
  });
}

/** The data of a response that must have no errors. */
export async function ask(target: Target, query: string, variables: object = {}, token = TOKEN) {
  const { data, errors } = JSON.parse(
    Buffer.concat((await post(target, bodyOf(query, variables), token)).chunks).toString(),
  );
  if (errors) throw new Error(JSON.stringify(errors[0]));
  return data;
}

/** Calls `step` from `workers` loops at once, for `seconds`. Returns the calls made a second. */
export async function load(
  workers: number,
  seconds: number,
  step: (worker: number) => Promise<unknown>,
): Promise<number> {
  const start = performance.now();
  let calls = 0;
  const loop = async (_: unknown, worker: number): Promise<void> => {
    for (; performance.now() - start < seconds * 1000; calls++) await step(worker);
  };
  await Promise.all(Array.from({ length: workers }, loop));
  return calls / ((performance.now() - start) / 1000);
}

/** A CSV of distinct items, in shuffled name order, that covers all three policies. */
export function itemsCsv(rows: number, description = ""): Buffer {
  const lines = Array.from({ length: rows }, (_, i) => {
    const demand = 100 + ((i * 37) % 8000);
    const name = `Item ${((i * 7919) % 1_000_003).toString(36)}`;
    return [
      name,
      description,
      demand,
      demand * 2,
      275,
      2,
      3.2,
      0.5,
      (i % 100) / 100,
      200 + ((i * 53) % 3000),
    ].join();
  });
  return Buffer.from(
    [["name", "description", ...Object.keys(ITEM), "currentLotSize"].join(), ...lines].join("\n"),
  );
}

/** At the limits on rows and on bytes at once, with every column filled. The € doubles the size of text in memory. */
export function largestCsv(): Buffer {
  const header = [
    "name",
    "description",
    "tags",
    ...Object.keys(ITEM),
    "rho,leadTimeDays,minLotSize,maxLotSize,lotMultiple",
  ];
  const lines = Array.from(
    { length: 110_000 },
    (_, i) =>
      `Item ${i},€${"Some words. ".repeat(18)},"a,b",${100.5 + (i % 900)},9200.5,275.5,2.5,3.2,0.5,0.5,1.5,7.5,10.5,9000.5,0.5`,
  );
  return Buffer.from([header.join(), ...lines].join("\n"));
}

export const IMPORT = `mutation ($teamId: ID!, $file: String!) {
  scenariosImport(teamId: $teamId, input: { file: $file }) { report { saved } userErrors { message } } }`;

export async function importFile(server: Target & { teamId: string }, file: Buffer): Promise<void> {
  const { scenariosImport } = await ask(server, IMPORT, {
    teamId: server.teamId,
    file: file.toString("base64"),
  });
  if (!scenariosImport.report?.saved) throw new Error(JSON.stringify(scenariosImport.userErrors));
}

/** Edits every scenario, and gives a function that undoes that. */
export async function editAll(
  server: Target & { teamId: string },
  token = TOKEN,
): Promise<() => Promise<void>> {
  async function run(call: string): Promise<string> {
    const { result } = await ask(
      server,
      `mutation { result: ${call} { changeSet { id } userErrors { message } } }`,
      {},
      token,
    );
    if (!result.changeSet) throw new Error(JSON.stringify(result.userErrors));
    return result.changeSet.id;
  }
  const input = '{ scale: [{ field: "demandRate", factor: 1.1 }] }';
  const id = await run(
    `scenariosUpdate(teamId: "${server.teamId}", selection: { filter: {} }, input: ${input})`,
  );
  return async () => void (await run(`changeSetUndo(id: "${id}")`));
}

export async function newToken(server: Target, teamId: string, role: string): Promise<string> {
  const query = `mutation { tokenCreate(teamId: "${teamId}", name: "A script", role: ${role}) { secret } }`;
  return (await ask(server, query)).tokenCreate.secret;
}

export async function newTeam(server: Target): Promise<string> {
  return (await ask(server, 'mutation { teamCreate(name: "Another") { team { id } } }')).teamCreate.team.id;
}

/** Makes a scenario, and gives a function that saves it again. */
export async function saver(server: Target, teamId: string): Promise<() => Promise<void>> {
  const create =
    'mutation ($teamId: ID!, $p: ParametersInput!) { scenarioCreate(teamId: $teamId, input: { name: "Edited", parameters: $p }) { scenario { id } } }';
  const { id } = (await ask(server, create, { teamId, p: ITEM })).scenarioCreate.scenario;
  const update =
    'mutation ($id: ID!, $version: Int!) { scenarioUpdate(id: $id, expectedVersion: $version, input: { message: "Again" }) { scenario { version } } }';
  let version = 1;
  return async () => {
    const { scenario } = (await ask(server, update, { id, version })).scenarioUpdate;
    if (scenario.version !== ++version) throw new Error("The save was not made.");
  };
}

export async function importFiles(target: Target & { teamId: string }, files: Buffer[], settings = {}) {
  const { filesImport } = await ask(
    target,
    `mutation ($input: FilesImportInput!) { filesImport(teamId: "${target.teamId}", input: $input) { userErrors { message } } }`,
    { input: { ...settings, files: files.map((file) => ({ file: file.toString("base64") })) } },
  );
  if (filesImport.userErrors.length > 0) throw new Error(filesImport.userErrors[0].message);
}
