import { decide, planOrders } from "../src/engine/index.ts";
import { excessOverExact, monthly, SEASON, seasonalItem } from "../test/engine/order-walk.ts";
import { seededRandom } from "../test/support/random.ts";
import { type Figure, medians, medianTimes, quantile, timed, timeRatio } from "./measure.ts";
import { ask, importFiles, ITEM } from "./requests.ts";
import { scratchFile, startBacklot } from "./servers.ts";

const date = "2027-01-01";

function againstExact(): Figure {
  const random = seededRandom(5);
  const gaps = Array.from({ length: 40 }, () => seasonalItem(random)).map((item) =>
    excessOverExact(item, planOrders(item, { date, onHand: 0 }, { horizonDays: 1100 })),
  );
  const [median, worst] = [quantile(gaps, 0.5), Math.max(...gaps)];
  return {
    work: "The orders for 40 random seasons, against an exact daily programme",
    measured: `${(100 * median).toFixed(2)}% more at the median, ${(100 * worst).toFixed(2)}% at worst`,
    target: "≤ 0.5% and 2.5%",
    met: median <= 0.005 && worst <= 0.025,
  };
}

async function againstDecision(): Promise<Figure[]> {
  const items = [
    { ...ITEM, leadTimeDays: 21 },
    { demandRate: 3650, setupCost: 50, holdingCost: 2, leadTimeDays: 14 },
  ];
  const seasonal = items.map((item) => ({ ...item, demandProfile: monthly(SEASON) }));
  const repeated = (work: (at: number) => unknown) => () =>
    Array.from({ length: 1000 }, (_, at) => work(at % 2)).length;
  const times = await medianTimes(7, {
    decision: repeated((at) => decide(items[at])),
    steady: repeated((at) => planOrders(items[at], { date, onHand: 300 }).orders),
    seasonal: repeated((at) => planOrders(seasonal[at], { date, onHand: 300 }).orders),
  });
  return [
    timeRatio(
      "A year of steady orders, 1,000 times, against as many decisions",
      times.steady,
      times.decision,
      50,
    ),
    timeRatio("The same with a profile", times.seasonal, times.decision, 500),
  ];
}

/** Every third has a season. */
function filesOf(count: number, from = 0): [items: Buffer, stock: Buffer] {
  const numbers = Array.from({ length: count }, (_, at) => from + at);
  const profile = `2027-01-01 MONTH ${SEASON.join(" ")}`;
  const items = numbers.map((at) =>
    [
      `Part ${at}`,
      500 + ((at * 37) % 8000),
      45,
      1 + (at % 7),
      7 + (at % 50),
      100,
      0.95,
      9,
      at % 3 === 0 ? profile : "",
    ].join(),
  );
  const stock = numbers.map((at) => `Part ${at},${(at * 53) % 1500}`);
  return [
    Buffer.from(
      [
        "name,demandRate,setupCost,holdingCost,leadTimeDays,demandDeviation,serviceLevel,unitCost,demandProfile",
        ...items,
      ].join("\n"),
    ),
    Buffer.from(["Item,Quantity on hand", ...stock].join("\n")),
  ];
}

async function importing(): Promise<Figure> {
  const [items, stock] = filesOf(10_000);
  let server: Awaited<ReturnType<typeof startBacklot>>;
  const times = await medians(
    3,
    {
      async items() {
        server = await startBacklot(`file:${scratchFile("backlot.db")}`);
        await importFiles(server, filesOf(500), { dryRun: true, stockDate: date });
        return timed(() => importFiles(server, [items]));
      },
      async stock() {
        const ms = await timed(() => importFiles(server, [stock], { stockDate: date }));
        await server.stop();
        return ms;
      },
    },
    0,
  );
  return timeRatio(
    "Importing the stock of 10,000 items, a third of them seasonal, against the items",
    times.stock,
    times.items,
    3,
  );
}

async function paging(): Promise<Figure> {
  const server = await startBacklot(`file:${scratchFile("backlot.db")}`);
  for (let from = 0; from < 100_000; from += 10_000)
    await importFiles(server, filesOf(10_000, from), { stockDate: date });
  const page = (field: string) => () => ask(server, `{ team(id: "${server.teamId}") { ${field} } }`);
  const times = await medianTimes(41, {
    library: page(
      "scenarios(first: 50) { nodes { name decision { policy lotSize reorderPoint annualCost } } }",
    ),
    orders: page(
      "orders(first: 50) { nodes { scenario { name } quantity value plan { status runOutDay explanation nextOrder { releaseDate } } } }",
    ),
  });
  return timeRatio(
    "A page of 50 orders from 100,000 items, against a page of the library",
    times.orders,
    times.library,
    2,
  );
}

export async function ofEngine(): Promise<Figure[]> {
  return [againstExact(), ...(await againstDecision())];
}

export default async function orders(): Promise<Figure[]> {
  return [...(await ofEngine()), await importing(), await paging()];
}
