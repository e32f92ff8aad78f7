// The command on a history with a row for each sale: the same items and days, with ten times the rows.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { type Figure, timed } from "./measure.ts";
import { scratchFile } from "./servers.ts";

const [ITEMS, DAYS] = [200, 365];
const REPORT_PEAK = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

async function read(rowCount: number): Promise<{ ms: number; mb: number }> {
  const dates = Array.from({ length: DAYS }, (_, day) =>
    new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10),
  );
  const rows = Array.from(
    { length: rowCount },
    (_, i) => `${dates[Math.floor((i * DAYS) / rowCount)]},Item ${i % ITEMS},${1 + (i % 9)},Order ${i}`,
  );
  const file = scratchFile("sales.csv");
  writeFileSync(file, `Date,SKU,Quantity,Order\n${rows.join("\n")}`);
  const command = [
    "--import",
    REPORT_PEAK,
    "dist/cli/main.js",
    "decide",
    file,
    "--set",
    "setupCost=50",
    "--set",
    "holdingCost=2",
  ];
  let lines: string[] = [];
  const ms = await timed(
    async () => (lines = (await promisify(execFile)(process.execPath, command)).stdout.trimEnd().split("\n")),
  );
  if (lines.filter((line) => line.startsWith("Item")).length !== ITEMS)
    throw new Error("Not every item was decided.");
  return { ms, mb: (Number(lines.at(-1)) * 1024) / 1e6 };
}

export default async function history(): Promise<Figure[]> {
  const [short, long] = [await read(100_000), await read(1_000_000)];
  const ratio = long.mb / short.mb;
  return [
    {
      work: "Peak memory for 1,000,000 sales, against 100,000 of the same items and days",
      measured: `${ratio.toFixed(2)}× (${long.mb.toFixed(0)} MB against ${short.mb.toFixed(0)} MB, in ${(long.ms / 1000).toFixed(1)} s)`,
      target: "≤ 1.5×",
      met: ratio <= 1.5,
    },
  ];
}
