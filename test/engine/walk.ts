// Follows a schedule's runs through the physical cycle. It shares no code and no formula with the solver.
import assert from "node:assert/strict";

const TOLERANCE = 1e-6;

function near(actual, expected, scale, what) {
  assert.ok(Math.abs(actual - expected) <= TOLERANCE * scale, `${what}: ${actual} is not ${expected}`);
}

/** Throws unless the schedule can be followed, repeats, and costs what it claims. The items share one period. */
export function walk(items, { hoursPerDay = 24, maxRunsPerItem = 32 } = {}, schedule) {
  const { runs, cycleDays } = schedule;
  assert.equal(cycleDays === null, runs.length === 0);
  let free = 0;
  for (const { item, setupDay, startDay, endDay, lotSize } of runs) {
    const {
      setupHours,
      productionRate,
      daysPerPeriod = 365,
      minLotSize,
      maxLotSize,
    } = items.find(({ name }) => name === item).parameters;
    assert.ok(setupDay >= free && endDay >= startDay, `${item} overlaps the run before it`);
    near(startDay - setupDay, setupHours / hoursPerDay, cycleDays, `${item}'s setup`);
    near(endDay - startDay, (lotSize / productionRate) * daysPerPeriod, cycleDays, `${item}'s run`);
    assert.ok(
      lotSize > 0 && lotSize >= (minLotSize ?? 0) && lotSize <= (maxLotSize ?? Infinity),
      `${item}'s lot is ${lotSize}`,
    );
    free = endDay;
  }
  assert.ok(free <= (cycleDays ?? 0), "the last run passes the end of the cycle");

  let total = 0;
  items.forEach(({ name, parameters }, index) => {
    const own = runs.filter(({ item }) => item === name);
    const { cost, fillRate, lostRate } =
      own.length > 0 ? follow(name, parameters, own, cycleDays) : drop(name, parameters);
    const claimed = schedule.items[index];
    assert.deepEqual([claimed.name, claimed.runCount], [name, own.length]);
    assert.ok(own.length <= maxRunsPerItem);
    near(claimed.totalCost, cost, cost, `${name}'s cost`);
    near(claimed.fillRate, fillRate, 1, `${name}'s fill rate`);
    near(claimed.lostSalesRate, lostRate, parameters.demandRate, `${name}'s lost sales`);
    total += cost;
  });
  near(schedule.totalCost, total, total, "the total cost");
  assert.ok(
    schedule.independentCost <= schedule.lowerBound && schedule.lowerBound <= schedule.totalCost,
    "lowerBound is out of order",
  );
}

function drop(name, { lostSaleCost, demandRate }) {
  assert.ok(lostSaleCost > 0, `${name} may not be dropped`);
  return { cost: lostSaleCost * demandRate, fillRate: 0, lostRate: demandRate };
}

function follow(name, parameters, runs, cycleDays) {
  const {
    demandRate: D,
    productionRate: P,
    beta = 0,
    rho = 1,
    backorderModel = "FIFO",
    daysPerPeriod = 365,
  } = parameters;
  const cycle = cycleDays / daysPerPeriod;
  const waitDuringRun = backorderModel === "FIFO" ? Math.min(1, rho * beta) : 1;
  const waitAtLast = backorderModel === "LINEAR" ? 1 : beta;
  let [stockArea, backlogArea, lost, timeShort] = [0, 0, 0, 0];

  runs.forEach(({ startDay, lotSize, netStock }, index) => {
    const next = runs[index + 1] ?? { ...runs[0], startDay: runs[0].startDay + cycleDays };
    const [left, leftAtNext] = [Math.max(0, netStock), Math.max(0, next.netStock)];
    const clearing = (left - netStock) / (P - waitDuringRun * D);
    const building = lotSize / P - clearing;
    const peak = left + building * (P - D);
    const falling = (peak - leftAtNext) / D;
    const waiting = (next.startDay - startDay) / daysPerPeriod - lotSize / P - falling;
    assert.ok(building >= -TOLERANCE * cycle, `${name}'s run does not clear its backlog`);
    assert.ok(waiting >= -TOLERANCE * cycle, `${name} has more stock at its next run than it claims`);
    if (leftAtNext > 0) near(waiting, 0, cycle, `${name}'s time out of stock before a run with stock left`);
    // The share who wait rises evenly from beta to waitAtLast.
    const backlog = (D * waiting * (beta + waitAtLast)) / 2;
    near(leftAtNext - next.netStock, backlog, D * cycle, `${name}'s backlog at its next run`);

    stockArea += ((left + peak) * building + (peak + leftAtNext) * falling) / 2;
    backlogArea += (-netStock * clearing) / 2 + (D * waiting * waiting * (2 * beta + waitAtLast)) / 6;
    lost += D * clearing * (1 - waitDuringRun) + D * waiting - backlog;
    timeShort += clearing + waiting;
  });

  const { setupCost, holdingCost, backorderCost = null, lostSaleCost = null } = parameters;
  if (backorderCost === null) near(timeShort, 0, cycle, `${name}'s time out of stock`);
  near(
    runs.reduce((made, { lotSize }) => made + lotSize, 0) + lost,
    D * cycle,
    D * cycle,
    `${name}'s demand`,
  );
  const cost =
    setupCost * runs.length + holdingCost * stockArea + backorderCost * backlogArea + lostSaleCost * lost;
  return { cost: cost / cycle, fillRate: 1 - timeShort / cycle, lostRate: lost / cycle };
}
