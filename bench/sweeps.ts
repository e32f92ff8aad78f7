import { deepStrictEqual } from "node:assert";
import { writeFileSync } from "node:fs";
import { medianTimes, timeRatio, type Figure } from "./measure.ts";
import { ask, bodyOf, ITEM, post } from "./requests.ts";
import { scratchFile, startBacklot, startScript } from "./servers.ts";

// β stays under 1/ρ, so that no point is skipped.
const grid = { betaTo: 0.5, betaCount: 10_000, rhos: Array.from({ length: 10 }, (_, i) => 1 + i / 10) };

export default async function sweeps(): Promise<Figure[]> {
  const backlot = await startBacklot();
  const figures: Figure[] = [];
  for (const [shape, field] of [
    ["columns", "series"],
    ["rows", "points"],
  ] as const) {
    const query = `query ($p: ParametersInput!, $grid: GridInput!) {
      sweep(parameters: $p, grid: $grid) { ${field} { beta policy totalCost cycleTime fillRate } } }`;
    const resultFile = scratchFile("result.json");
    const { sweep } = await ask(backlot, query, { p: ITEM, grid });
    writeFileSync(resultFile, JSON.stringify(sweep));
    const apollo = await startScript(["bench/baselines/apollo.js", resultFile], { NODE_ENV: "production" });
    deepStrictEqual(await ask(apollo, query, { p: ITEM, grid }), { sweep });
    const body = bodyOf(query, { p: ITEM, grid });
    const times = await medianTimes(21, { ours: () => post(backlot, body), stock: () => post(apollo, body) });
    const work = `100,000 points over HTTP as ${shape}, against a stock Apollo Server that has the result`;
    figures.push(timeRatio(work, times.ours, times.stock, 1.15));
  }
  return figures;
}
