// Items that share a machine.

const BOMBERGER = [
  // setup cost, piece cost, made a day, demand a day, setup hours
  [15, 0.0065, 30000, 400, 1],
  [20, 0.1775, 8000, 400, 1],
  [30, 0.1275, 9500, 800, 2],
  [10, 0.1, 7500, 1600, 1],
  [110, 2.785, 2000, 80, 4],
  [50, 0.2675, 6000, 80, 2],
  [310, 1.5, 2400, 24, 8],
  [130, 5.9, 1300, 340, 4],
  [200, 0.9, 2000, 340, 6],
  [5, 0.04, 15000, 400, 1],
];

/** Bomberger's ten stamped parts, for 240 days of 8 hours. A load scales their demand. */
export function bomberger(load?) {
  const ownLoad = BOMBERGER.reduce((sum, [, , made, demand]) => sum + demand / made, 0);
  return BOMBERGER.map(([setupCost, pieceCost, made, demand, setupHours], index) => ({
    name: `Part ${index + 1}`,
    parameters: {
      demandRate: 240 * demand * (load ? load / ownLoad : 1),
      productionRate: 240 * made,
      setupCost,
      holdingCost: pieceCost / 10,
      setupHours,
      daysPerPeriod: 240,
    },
  }));
}

/** Three items that need 112% of a machine. */
export const OVERLOADED = [
  ["Bracket", 5000, 12000, 275, 2, 3.2, 0.5, 0.5, 4],
  ["Hinge", 8000, 20000, 150, 1.5, 6, 2, 0.7, 8],
  ["Clip", 12000, 40000, 100, 0.5, 1, 0.8, 0.9, 2],
].map(
  ([
    name,
    demandRate,
    productionRate,
    setupCost,
    holdingCost,
    backorderCost,
    lostSaleCost,
    beta,
    setupHours,
  ]) => ({
    name,
    parameters: {
      demandRate,
      productionRate,
      setupCost,
      holdingCost,
      backorderCost,
      lostSaleCost,
      beta,
      setupHours,
    },
  }),
);

/** Items with shortage costs whose demand takes `load` of the machine. `random` gives numbers from 0 to 1. */
export function randomLine(random, size, load) {
  const between = (low, high) => low * (high / low) ** random();
  const weights = Array.from({ length: size }, () => between(1, 5));
  const whole = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight, index) => {
    const [demandRate, holdingCost] = [between(1_000, 20_000), between(0.5, 5)];
    return {
      name: `Item ${index + 1}`,
      parameters: {
        demandRate,
        productionRate: demandRate / Math.min(0.95, (load * weight) / whole),
        setupCost: between(50, 500),
        holdingCost,
        backorderCost: holdingCost * between(1, 5),
        lostSaleCost: holdingCost * between(0.2, 2),
        beta: 0.3 + 0.65 * random(),
        setupHours: between(1, 12),
      },
    };
  });
}
