import { writeFileSync } from "node:fs";
import { medianTimes, timeRatio, type Figure } from "./measure.ts";
import { ask, bodyOf, ITEM, post } from "./requests.ts";
import { scratchFile, startBacklot, startScript } from "./servers.ts";

// β stays under 1/ρ, so that no point is skipped.
const grid = { betaTo: 0.5, betaCount: 10_000, rhos: Array.from({ length: 10 }, (_, i) => 1 + i / 10) };

export default async function sweeps(): Promise<Figure[]> {
  const backlot = await startBacklot();
  const figures: Figure[] = [];
  for (const [shape, field, limit] of [
    ["columns", "series", 1.5],
    ["rows", "points", 2.5],
  ] as const) {
    const query = `query ($p: ParametersInput!, $grid: GridInput!) {
      sweep(parameters: $p, grid: $grid) { ${field} { beta policy totalCost cycleTime fillRate } } }`;
    const resultFile = scratchFile("result.json");
    writeFileSync(resultFile, JSON.stringify({ data: await ask(backlot, query, { p: ITEM, grid }) }));
    const bare = await startScript(["bench/baselines/serialise.js", resultFile]);
    const body = bodyOf(query, { p: ITEM, grid });
    const times = await medianTimes(21, { ours: () => post(backlot, body), bare: () => post(bare, body) });
    figures.push(
      timeRatio(
        `100,000 points over HTTP as ${shape}, against only serialising them`,
        times.ours,
        times.bare,
        limit,
      ),
    );
  }
  return figures;
}
