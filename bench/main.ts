// Runs the named benchmarks, or all, and prints a Markdown table. Exits with 1 if a target is missed.
import { cpus } from "node:os";
import type { Figure } from "./measure.ts";
import { cleanUp } from "./servers.ts";

const ALL = [
  "engine",
  "safety",
  "forecast",
  "orders",
  "schedule",
  "next-runs",
  "sweeps",
  "decide",
  "paging",
  "import",
  "bulk",
  "history",
  "limits",
  "isolation",
  "memory",
  "subscribers",
  "teamwork",
];
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;
if (!names.every((name) => ALL.includes(name))) throw new Error(`The benchmarks are: ${ALL.join(", ")}.`);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log("| work | measured | target |\n| --- | --- | --- |");
for (const name of names) {
  try {
    const { default: run } = (await import(`./${name}.ts`)) as { default: () => Promise<Figure[]> };
    for (const { work, measured, target, met } of await run()) {
      console.log(`| ${work} | ${measured} | ${target}${met ? "" : " MISSED"} |`);
      if (!met) process.exitCode = 1;
    }
  } finally {
    await cleanUp();
  }
}
