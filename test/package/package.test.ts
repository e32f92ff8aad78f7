// Installs the package in an empty folder, as a user would. TEST_INSTALL_FROM=git tries a git URL instead.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { scratchFolder } from "../support/database.ts";
import { serverProcess } from "../support/process.ts";

const folder = scratchFolder();
const backlot = join(folder, "node_modules", ".bin", "backlot");

// Any attempt at Prisma's engine download meets a closed port on this machine.
const env = { ...process.env, PRISMA_ENGINES_MIRROR: "http://127.0.0.1:9" };
const run = (command: string, args: string[], cwd = folder) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8" });

let packed: { filename: string; files: { path: string }[] };

beforeAll(() => {
  const output = run("npm", ["pack", "--json", "--pack-destination", folder], process.cwd());
  // The build's own output comes first.
  [packed] = JSON.parse(output.slice(output.search(/^\[\s*\{/m)));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module" }));
  const fromGit = process.env.TEST_INSTALL_FROM === "git";
  // npm 12 runs no dependency's scripts unless it is told to.
  run("npm", [
    "install",
    ...(fromGit
      ? ["--allow-git=root", `git+file://${process.cwd()}`]
      : ["--ignore-scripts", `./${packed.filename}`]),
  ]);
}, 1_800_000);

it("holds only what is needed", () => {
  const needed =
    /^(dist\/(?!.*\.(map|ts)$).+|dist\/engine\/.+\.d\.ts|prisma\/.+\.sql|examples\/.+|docs\/.+|schema\.graphql|package\.json|README\.md|LICENSE)$/;
  expect(packed.files.map(({ path }) => path).filter((path) => !needed.test(path))).toEqual([]);
});

it("holds every file that its README and its docs link to", () => {
  const root = join(folder, "node_modules", "backlot");
  const pages = packed.files.filter(({ path }) => path.endsWith(".md")).map(({ path }) => join(root, path));
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!http)([^)#]+)/g)].map(([, file]) =>
      join(dirname(page), file),
    ),
  );
  expect(targets).toContain(join(root, "docs", "guide.md"));
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

it("tells its version, and decides a file", () => {
  expect(run(backlot, ["--version"]).trim()).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
  writeFileSync(join(folder, "items.csv"), "SKU,Annual demand,Ordering cost,Holding cost\nA,1300,8,0.225\n");
  expect(JSON.parse(run(backlot, ["decide", "items.csv", "--format", "json"]))).toMatchObject([
    { name: "A", decision: { lotSize: expect.closeTo(304.04678, 4) } },
  ]);
});

it("lists what to order from four files", () => {
  const files = {
    "parts.csv": "Item,Ordering cost,Holding cost,Lead time (days)\nA,50,2,30",
    "sales.csv": "Item,2025-09,2025-10,2025-11,2025-12\nA,300,300,300,300",
    "stock.csv": "Item,On hand\nA,20",
    "purchases.csv": "Item,Quantity,Due date\nA,200,2026-01-20",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const flags = ["--stock-date", "2026-01-05", "--format", "json"];
  expect(JSON.parse(run(backlot, ["orders", ...Object.keys(files), ...flags]))).toMatchObject([
    { name: "A", plan: { status: "HURRY_OPEN_ORDER" } },
  ]);
});

it("schedules its example line", () => {
  const { runs, totalCost, lowerBound } = JSON.parse(
    run(backlot, ["schedule", "node_modules/backlot/examples/line.csv", "--format", "json"]),
  );
  expect(runs.map(({ item }) => item)).toContain("Housing");
  expect(totalCost / lowerBound).toBeLessThan(1.05);
});

it.skipIf(process.env.TEST_INSTALL_FROM === "git")(
  "names the missing SQLite binary, and gives a step that builds it",
  async () => {
    const failure = await serverProcess({}, [backlot, "serve"], folder).catch(({ message }) => message);
    expect(failure).toContain("The binary of the SQLite driver is missing");
    expect(failure).not.toContain("DATABASE_URL");
    run("sh", ["-c", /run: (.+?)\. For/.exec(failure)[1]]);
  },
);

it("serves the API and the workbench", async () => {
  const { admin, address, printed, stop } = await serverProcess({}, [backlot, "serve"], folder);
  expect((await admin.create(printed("Team id"))).decision.totalCost).toBeCloseTo(1560.55, 2);
  for (const path of ["/", "/explorer"]) {
    const [, script] = /<script[^>]+src="([^"]+)"/.exec(await (await fetch(address + path)).text());
    const response = await fetch(address + script);
    expect(response.headers.get("content-type")).toContain("javascript");
    expect(await response.text()).toContain("import");
  }
  expect((await stop()).code).toBe(0);
});

it("is a typed library that loads nothing but the engine", () => {
  writeFileSync(
    join(folder, "use.ts"),
    `import { decide, sweep, type Decision } from "backlot";
    const item = { demandRate: 5000, productionRate: 9200, setupCost: 275, holdingCost: 2, backorderCost: 3.2, lostSaleCost: 0.5 };
    const decision: Decision = decide({ ...item, beta: 0.5 });
    // @ts-expect-error -- the types are real
    export const wrong = () => decide({ ...item, beta: "half" });
    console.log(decision.totalCost.toFixed(2), sweep(item).pointCount);`,
  );
  run(resolve("node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "use.ts"]);

  const hooks = `export function load(url, context, next) {
    if (!/\\/dist\\/engine\\/|use\\.js$/.test(url)) throw new Error("Loaded " + url);
    return next(url, context);
  }`;
  writeFileSync(join(folder, "hooks.js"), hooks);
  writeFileSync(
    join(folder, "guard.js"),
    'import { register } from "node:module"; register("./hooks.js", import.meta.url);',
  );
  expect(run(process.execPath, ["--import", "./guard.js", "use.js"])).toBe("1560.55 101\n");
});
