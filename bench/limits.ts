import { buildSchema, getNamedType, isObjectType, type GraphQLObjectType } from "graphql";
import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { optimum } from "../dist/engine/cycle/index.js";
import { checkParameters } from "../dist/engine/input/index.js";
import { writeItems } from "../dist/spreadsheets/write-items.js";
import { medianTimes, type Figure } from "./measure.ts";
import { bodyOf, IMPORT, importFile, ITEM, itemsCsv, post } from "./requests.ts";
import { scratchFile, startBacklot } from "./servers.ts";

const schema = buildSchema(readFileSync("schema.graphql", "utf8"));

/** Every field of a type, all the way down. */
function everything(typeName: string): string {
  const fields = Object.values((schema.getType(typeName) as GraphQLObjectType).getFields());
  return fields
    .map(({ name, type }) =>
      isObjectType(getNamedType(type)) ? `${name} { ${everything(getNamedType(type).name)} }` : name,
    )
    .join(" ");
}

const aliases = (count: number, field: string): string =>
  Array.from({ length: count }, (_, i) => `a${i}: ${field}`).join(" ");
const sweep = (selection: string, betaCount: number): Buffer =>
  bodyOf(
    `query ($p: ParametersInput!) { sweep(parameters: $p, grid: { betaCount: ${betaCount} }) { ${selection} } }`,
    { p: ITEM },
  );
const batch = (count: number): Buffer =>
  bodyOf(
    `query ($items: [ParametersInput!]!) { decideMany(items: $items) { decision { ${everything("Decision")} } } }`,
    {
      items: Array(count).fill(ITEM),
    },
  );
const inTeam = (teamId: string, selection: string): Buffer =>
  bodyOf(`{ team(id: "${teamId}") { ${selection} } }`);

function itemsXlsx(rows: number): Promise<Buffer> {
  const parameters = checkParameters(ITEM);
  const decision = optimum(parameters);
  const items = Array.from({ length: rows }, (_, i) => ({ name: `Item ${i}`, parameters, decision }));
  return buffer(writeItems(items, { format: "xlsx" }));
}

async function refusals(): Promise<Figure[]> {
  const server = await startBacklot();
  const { teamId } = server;
  const upload = (file: Buffer): Buffer => bodyOf(IMPORT, { teamId, file: file.toString("base64") });
  const bodies = {
    "a grid": sweep("pointCount", 2_000_000_000),
    "a batch": batch(10_001),
    "the budget": inTeam(
      teamId,
      "scenarios(first: 10000) { nodes { revisions(first: 10000) { nodes { id } } } }",
    ),
    depth: bodyOf(`{ ${"a { ".repeat(5_000)} a ${"}".repeat(5_001)}`),
    tokens: bodyOf(`{ ${aliases(80_000, "a")} }`),
    "JSON values": bodyOf("{ a }", { list: Array(2_000_000).fill({}) }),
    "body size": bodyOf("{ a }", { text: "x".repeat(44 * 2 ** 20) }),
    "file size": upload(Buffer.alloc(33 * 2 ** 20, "a")),
    "file rows": upload(itemsCsv(111_000)),
  };
  const refuse = async (body: Buffer): Promise<void> => {
    const text = Buffer.concat((await post(server, body)).chunks).toString();
    if (!text.includes("LIMIT_EXCEEDED")) throw new Error(`Not refused: ${text.slice(0, 200)}`);
  };
  const timesOf = (named: Record<string, Buffer>): Promise<Record<string, number>> =>
    medianTimes(
      7,
      Object.fromEntries(Object.entries(named).map(([name, body]) => [name, () => refuse(body)])),
    );
  const listed = (times: Record<string, number>): string =>
    Object.entries(times)
      .map(([name, ms]) => `${name} ${ms.toFixed(0)} ms`)
      .join(", ");

  const times = await timesOf(bodies);
  const fileTimes = await timesOf({
    "one row too many": upload(itemsCsv(110_001)),
    "a CSV file of 30 MiB": upload(itemsCsv(111_000, "x".repeat(245))),
    "an XLSX file": upload(await itemsXlsx(111_000)),
  });
  return [
    {
      work: "Refusing a request past a limit, upload included",
      measured: listed(times),
      target: "≤ 100 ms",
      met: Math.max(...Object.values(times)) <= 100,
    },
    {
      work: "Refusing a file that must be read to count its rows",
      measured: listed(fileTimes),
      target: "",
      met: true,
    },
  ];
}

/** Each request goes three times to a new server, so that its garbage counts too. */
async function largestRequests(): Promise<Figure[]> {
  const databaseUrl = `file:${scratchFile("backlot.db")}`;
  const seeded = await startBacklot(databaseUrl);
  await importFile(seeded, itemsCsv(10_000, "A long description. ".repeat(50)));
  await seeded.stop();

  const page = (selection: string): string => `scenarios(first: 10000) { nodes { ${selection} } }`;
  const bodies = {
    "250,000 points with every field, as rows and columns": sweep(everything("Sweep"), 250_000),
    "a whole budget of aliased fields": sweep(`points { ${aliases(1_000, "totalCost")} }`, 2_980),
    "10,000 batch items with every field": batch(10_000),
    "a page of 10,000 with every field of their decisions": inTeam(
      seeded.teamId,
      page(`name description decision { ${everything("Decision")} }`),
    ),
    "a whole budget of pages": inTeam(seeded.teamId, aliases(3, page("name description"))),
  };
  const figures: Figure[] = [];
  for (const [name, body] of Object.entries(bodies)) {
    const server = await startBacklot(databaseUrl);
    for (let round = 0; round < 3; round++) {
      const [start] = (await post(server, body)).chunks;
      if (!String(start).startsWith('{"data"')) throw new Error(String(start).slice(0, 200));
    }
    const peak = server.peakMegabytes();
    figures.push({
      work: `Peak memory: ${name}`,
      measured: `${peak} MB`,
      target: "< 512 MB",
      met: peak < 512,
    });
    await server.stop();
  }
  return figures;
}

export default async function limits(): Promise<Figure[]> {
  return [...(await refusals()), ...(await largestRequests())];
}
