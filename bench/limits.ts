import { buffer } from "node:stream/consumers";
import { optimum } from "../dist/engine/cycle/index.js";
import { checkParameters } from "../dist/engine/input/index.js";
import { writeItems } from "../dist/spreadsheets/index.js";
import { medianTimes, timeRatio, type Figure } from "./measure.ts";
import { aliases, batch, inTeam, sweep } from "./queries.ts";
import { bodyOf, IMPORT, ITEM, itemsCsv, post } from "./requests.ts";
import { startBacklot } from "./servers.ts";

function exported(rows: number, format: "csv" | "xlsx"): Promise<Buffer> {
  const parameters = checkParameters(ITEM);
  const decision = optimum(parameters);
  const items = Array.from({ length: rows }, (_, i) => ({ name: `Item ${i}`, parameters, decision }));
  // With all its digits, the CSV file would be refused for its size, before a row is counted.
  return buffer(writeItems(items, { format, round: 8 }));
}

export default async function refusals(): Promise<Figure[]> {
  const server = await startBacklot();
  const { teamId } = server;
  const upload = (file: Buffer): Buffer => bodyOf(IMPORT, { teamId, file: file.toString("base64") });
  const bodies = {
    "a grid": sweep("pointCount", 2_000_000_000),
    "a batch": batch(10_001),
    "a schedule": bodyOf("query ($items: [ScheduleItemInput!]!) { schedule(items: $items) { totalCost } }", {
      items: Array(101).fill({ name: "Item", parameters: ITEM }),
    }),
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
  const refuse = async (body: Buffer, reason = "LIMIT_EXCEEDED"): Promise<void> => {
    const text = Buffer.concat((await post(server, body)).chunks).toString();
    if (!text.includes(reason)) throw new Error(`Not refused: ${text.slice(0, 200)}`);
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
  });
  const [csv, xlsx] = [upload(await exported(111_000, "csv")), upload(await exported(111_000, "xlsx"))];
  const exportTimes = await medianTimes(7, {
    csv: () => refuse(csv, "110,000"),
    xlsx: () => refuse(xlsx, "110,000"),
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
      target: "≤ 100 ms",
      met: Math.max(...Object.values(fileTimes)) <= 100,
    },
    timeRatio(
      "Refusing an XLSX export of 111,000 rows, against the same as CSV",
      exportTimes.xlsx,
      exportTimes.csv,
      5,
    ),
  ];
}
