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

/**
 * A second generator, nearer to a job shop: sizes that differ a hundredfold, and items that may not run short, whose
 * customers all wait or all leave, or that have a lot limit. Those that cannot give way fit the machine.
 */
export function mixedLine(random, size, load) {
  const between = (low, high) => low * (high / low) ** random();
  const weights = Array.from({ length: size }, () => between(1, 20));
  const whole = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight, index) => {
    const [demandRate, holdingCost, setupCost] = [between(500, 50_000), between(0.3, 10), between(30, 600)];
    const share = Math.min(0.9, (load * weight) / whole);
    const lot = Math.round(Math.sqrt((2 * setupCost * demandRate) / (holdingCost * (1 - share))));
    const beta = [null, null, 0, 0.3, 0.7, 0.9, 1][Math.floor(random() * 7)];
    const limit = random();
    return {
      name: `Part ${index + 1}`,
      parameters: {
        demandRate,
        productionRate: demandRate / share,
        setupCost,
        holdingCost,
        setupHours: [0, 0.5, 1, 2, 4, 8][Math.floor(random() * 6)],
        ...(beta !== null && {
          beta,
          backorderCost: holdingCost * between(1, 5),
          lostSaleCost: holdingCost * between(1, 8),
        }),
        ...(limit < 0.15 && { minLotSize: Math.round(lot * between(0.8, 2)) }),
        ...(limit > 0.85 && { maxLotSize: Math.round(lot * between(0.6, 1.3)) }),
      },
    };
  });
}

export const MONDAY = "2027-01-04";

/** Each item with a random number of days of its demand on the shelf. */
export function withStock(random, items, [fewest, most]) {
  return items.map((item) => {
    const onHand = Math.ceil(((fewest + (most - fewest) * random()) * item.parameters.demandRate) / 365);
    return { ...item, stock: { date: MONDAY, onHand } };
  });
}

/** The items with a schedule's stock on its day 0. */
export function withOwnStock(items, { items: planned }) {
  return items.map((item, at) => {
    const net = planned[at].stock[0]?.netStock ?? 0;
    return { ...item, stock: { date: MONDAY, onHand: Math.max(0, net), owed: Math.max(0, -net) } };
  });
}

/** The items in the order in which they run out, over and over. Each is made for `days`, no sooner than it has to be. */
export function rotation(items, days, horizon) {
  const coverOf = ({ stock, parameters }) => (365 * stock.onHand) / parameters.demandRate;
  const inTurn = items
    .toSorted((a, b) => coverOf(a) - coverOf(b))
    .map(({ name, parameters, stock }) => {
      const lotSize = Math.ceil((parameters.demandRate * days) / 365);
      return {
        item: name,
        lotSize,
        setup: parameters.setupHours / 24,
        length: (365 * lotSize) / parameters.productionRate,
        cover: coverOf({ parameters, stock }),
      };
    });
  let busy = 0;
  const offsets = inTurn.map(({ setup, length }) => (busy += setup + length) - length);
  const slack = Math.min(...inTurn.map(({ cover }, at) => cover - offsets[at]));
  if (busy > days || slack < 0) return null;
  return Array.from({ length: Math.ceil(horizon / days) }).flatMap((_, round) =>
    inTurn.map(({ item, lotSize, setup, length }, at) => {
      const startDay = slack + round * days + offsets[at];
      return { item, lotSize, setupDay: startDay - setup, startDay, endDay: startDay + length };
    }),
  );
}

export const firm = (items) =>
  items.map(({ name, parameters }) => ({
    name,
    parameters: { ...parameters, backorderCost: null, lostSaleCost: null, beta: null },
  }));
