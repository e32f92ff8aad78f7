// Checks on a plan of orders, which share no code with the planner.

const DAY_MS = 86_400_000;
const TICKS = 96;

export const SEASON = [0.4, 0.4, 0.6, 0.8, 1, 1.4, 1.8, 1.8, 1.4, 1, 0.8, 0.6];
export const monthly = (values: number[]) => ({ start: "2027-01-01", step: "MONTH" as const, values });

/** For a yearly item whose profile, if any, is twelve months from a January. */
export function dailyDemand({ demandRate, demandProfile }, date: string, days: number) {
  return Array.from({ length: days }, (_, day) => {
    if (!demandProfile) return demandRate / 365;
    const now = new Date(Date.parse(date) + day * DAY_MS);
    const length = new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1, 0)).getUTCDate();
    return (demandRate * demandProfile.values[now.getUTCMonth()]) / 12 / length;
  });
}

/** Walks the orders in small steps. Gives the net stock at the start of each day, and the cost up to it. */
export function walkOrders(item, stock, orders, days: number) {
  const {
    productionRate,
    holdingCost,
    backorderCost = 0,
    lostSaleCost = 0,
    beta = 1,
    rho = 1,
    backorderModel = "FIFO",
  } = item;
  const made = (day: number) =>
    orders.reduce(
      (sum, { startDay, quantity }) =>
        sum +
        (day < startDay
          ? 0
          : productionRate
            ? Math.min(quantity, ((day - startDay) * productionRate) / 365)
            : quantity),
      0,
    );
  let [net, cost, lost, emptySince, supplied] = [stock.onHand - (stock.owed ?? 0), 0, 0, 0, 0];
  const log = [];
  for (const [day, demand] of dailyDemand(item, stock.date, days).entries()) {
    for (const { date, quantity } of stock.receipts ?? [])
      if (Date.parse(date) === Date.parse(stock.date) + day * DAY_MS) net += quantity;
    log.push({ net: net + made(day) - supplied, cost, lost });
    cost += item.setupCost * orders.filter(({ startDay }) => Math.floor(startDay) === day).length;
    for (let tick = 0; tick < TICKS; tick++) {
      const now = day + (tick + 0.5) / TICKS;
      const arriving = made(now) - supplied;
      supplied += arriving;
      net += arriving;
      const next = orders.find(({ startDay }) => startDay > now)?.startDay ?? Infinity;
      if (net > 0) emptySince = now;
      const idleShare =
        backorderModel === "LINEAR" ? beta + ((1 - beta) * (now - emptySince)) / (next - emptySince) : beta;
      const waiting =
        productionRate && arriving > 0 ? (backorderModel === "FIFO" ? rho * beta : 1) : idleShare;
      const unserved = Math.max(0, demand / TICKS - Math.max(0, net));
      const leaving = unserved * (1 - waiting);
      const middle = net - (demand / TICKS - leaving) / 2;
      net -= demand / TICKS - leaving;
      lost += leaving;
      cost +=
        lostSaleCost * leaving + (middle > 0 ? holdingCost * middle : -backorderCost * middle) / 365 / TICKS;
    }
  }
  return log;
}

/**
 * The exact programme on whole days, by brute force, for FIFO with ρ = 1 and demand below the production rate. It gives
 * the least cost from an empty shelf on each day, up to an empty shelf on the last.
 */
export function dailyProgramme(item, days: number, reach: number) {
  const { setupCost, holdingCost, backorderCost, lostSaleCost = 0, beta, productionRate = Infinity } = item;
  const [total, area, rate] = [[0], [0], productionRate / 365];
  for (const demand of dailyDemand(item, "2027-01-01", days)) {
    area.push(area.at(-1) + total.at(-1) + demand / 2);
    total.push(total.at(-1) + demand);
  }
  const short = (a, z) => {
    const missed = total[z] - total[a];
    return a === z
      ? 0
      : (backorderCost / 365) *
          (beta * (area[z] - area[a] - total[a] * (z - a)) - (beta * missed) ** 2 / 2 / rate) +
          lostSaleCost * (1 - beta) * missed;
  };
  const held = (z, j) =>
    (holdingCost / 365) * (total[j] * (j - z) - (area[j] - area[z]) - (total[j] - total[z]) ** 2 / 2 / rate);
  const [empty, cleared] = [Array(days + 1).fill(Infinity), Array(days + 1).fill(Infinity)];
  empty[days] = 0;
  for (let a = days - 1; a >= 0; a--) {
    for (let j = a + 1; j <= Math.min(days, a + reach); j++)
      cleared[a] = Math.min(cleared[a], held(a, j) + empty[j]);
    for (let z = a; z <= (beta ? Math.min(days - 1, a + reach) : a); z++)
      empty[a] = Math.min(empty[a], setupCost + short(a, z) + cleared[z]);
  }
  return empty;
}

/** What the planner's orders cost above the exact programme, as a share, over the whole cycles in its horizon. */
export function excessOverExact(item, plan) {
  const DAYS = 2600;
  const log = walkOrders(item, { date: "2027-01-01", onHand: 0 }, plan.orders, 1100);
  const empty = dailyProgramme(item, DAYS, 500);
  const lastStart = plan.orders.findLast(({ startDay }) => startDay < 1090).startDay;
  const end = log.findLastIndex(({ net }, day) => day + 1 <= lastStart && net > 1e-6 * item.demandRate) + 1;
  return (log[end].cost + empty[end] - empty[0]) / log[end].cost;
}

/** An item with a random season, whose peak stays below its production rate. */
export function seasonalItem(random: () => number) {
  const [swing, phase, demandRate] = [0.3 + 1.2 * random(), 7 * random(), 500 + 9000 * random()];
  const raw = Array.from({ length: 12 }, (_, month) =>
    Math.exp(swing * Math.sin(phase + (month * Math.PI) / 6) + 0.3 * random()),
  );
  const factors = raw.map((factor) => (12 * factor) / raw.reduce((a, b) => a + b));
  const productionRate =
    random() < 0.5 ? undefined : demandRate * Math.max(...factors) * (1.15 + 2 * random());
  const cycle = (25 + 110 * random()) / 365;
  const setupCost = demandRate * cycle * cycle;
  const shortages =
    random() < 0.3
      ? {}
      : {
          backorderCost: 1 + 6 * random(),
          lostSaleCost: cycle * (2.2 + 3 * random()),
          beta: 0.3 + 0.69 * random(),
        };
  return {
    demandRate,
    productionRate,
    setupCost,
    holdingCost: 2,
    ...shortages,
    demandProfile: monthly(factors),
  };
}
