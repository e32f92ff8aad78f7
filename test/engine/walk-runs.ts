// Follows dated runs in small steps of time. It shares no code with the planner. Items are by the year, and FIFO.
import assert from "node:assert/strict";

const STEPS_PER_DAY = 50;
const dayOf = (date, from) => (Date.parse(date) - Date.parse(from)) / 86_400_000;

function rateOn(day, { demandRate, demandProfile }, date) {
  if (!demandProfile) return demandRate / 365;
  const moment = new Date(Date.parse(date) + day * 86_400_000);
  const days = new Date(Date.UTC(moment.getUTCFullYear(), moment.getUTCMonth() + 1, 0)).getUTCDate();
  return (demandRate / 12 / days) * demandProfile.values[moment.getUTCMonth()];
}

/** What the runs cost within the horizon, and each item's times out of stock, lowest stock and last stock. */
export function follow(items, runs, horizon) {
  const walks = items.map(({ name, parameters, stock }) => {
    const { productionRate, setupCost, holdingCost, backorderCost, lostSaleCost } = parameters;
    const own = runs.filter(({ item, setupDay }) => item === name && setupDay < horizon);
    const waiting = parameters.beta ?? 1;
    const walk = { cost: setupCost * own.length, lowest: Infinity, short: 0, firstOut: null };
    let net = stock.onHand - (stock.owed ?? 0);
    const events = own.flatMap(({ startDay, endDay }) => [startDay, endDay]).filter((day) => day < horizon);
    const grid = Array.from(
      { length: Math.ceil(horizon * STEPS_PER_DAY) },
      (_, step) => step / STEPS_PER_DAY,
    );
    const days = [...new Set([...grid, ...events, horizon])].sort((a, b) => a - b);
    for (const [at, day] of days.slice(0, -1).entries()) {
      for (const { date, quantity } of stock.receipts ?? [])
        if (dayOf(date, stock.date) === day) net += quantity;
      const length = days[at + 1] - day;
      const isRunning = own.some(({ startDay, endDay }) => startDay <= day && day < endDay);
      const [made, wanted] = [
        isRunning ? (productionRate / 365) * length : 0,
        rateOn(day, parameters, stock.date) * length,
      ];
      const unserved = net < -1e-6 && net + made < 0 ? wanted : Math.max(0, wanted - Math.max(0, net + made));
      const lost = (1 - waiting) * unserved;
      const next = net + made - wanted + lost;
      const mean = (net + next) / 2;
      walk.cost +=
        ((mean > 0 ? holdingCost * mean : -(backorderCost ?? 0) * mean) * length) / 365 +
        (lostSaleCost ?? 0) * lost;
      if (unserved > 1e-6) [walk.short, walk.firstOut] = [walk.short + unserved, walk.firstOut ?? day];
      walk.lowest = Math.min(walk.lowest, (net = next));
    }
    return { ...walk, last: net };
  });
  return { cost: walks.reduce((sum, { cost }) => sum + cost, 0), walks };
}

/** Throws unless the runs can be followed, and bring the cost and the shortages that they claim. */
export function walkRuns(items, { hoursPerDay = 24, horizonDays = 84 } = {}, result) {
  let free = 0;
  for (const { item, setupDay, startDay, endDay, lotSize, startDate } of result.runs) {
    const { setupHours, productionRate, minLotSize, maxLotSize, lotMultiple } = items.find(
      ({ name }) => name === item,
    ).parameters;
    assert.ok(setupDay >= free && setupDay < horizonDays, `${item} overlaps the run before it`);
    assert.ok(Math.abs(startDay - setupDay - setupHours / hoursPerDay) < 1e-6, `${item}'s setup`);
    assert.ok(Math.abs(endDay - startDay - (365 * lotSize) / productionRate) < 1e-6, `${item}'s run`);
    assert.ok(
      lotSize % (lotMultiple ?? 1) === 0 &&
        lotSize >= (minLotSize ?? 1) &&
        lotSize <= (maxLotSize ?? Infinity),
      `${item}'s lot is ${lotSize}`,
    );
    assert.equal(dayOf(startDate, result.date), Math.floor(startDay + 1e-7));
    free = endDay;
  }
  // Nobody waits for an item that is not made. Its runs may lie past the horizon, so only its own stock tells.
  const sold = items.map((item, at) =>
    result.items[at].runCount === 0 &&
    item.parameters.lostSaleCost &&
    result.items[at].stock.at(-1).netStock >= -(item.stock.owed ?? 0)
      ? { ...item, parameters: { ...item.parameters, beta: 0 } }
      : item,
  );
  const followed = follow(sold, result.runs, horizonDays);
  assert.ok(
    Math.abs(result.totalCost / followed.cost - 1) < 0.01,
    `the total cost is ${followed.cost}, not ${result.totalCost}`,
  );
  followed.walks.forEach(({ firstOut, short, last }, at) => {
    const { name, shortages, stock } = result.items[at];
    const daily = items[at].parameters.demandRate / 365;
    assert.ok(Math.abs(stock.at(-1).netStock - last) < 0.3 * daily, `${name}'s last stock`);
    if (short > 0.1 * daily) assert.ok(shortages[0]?.fromDay < firstOut + 0.1, `${name} is short unsaid`);
    if (firstOut === null)
      assert.deepEqual(
        shortages.filter(({ quantity }) => quantity > 0.1 * daily),
        [],
        `${name} is not short`,
      );
  });
  return followed;
}
