// A small plant of our own making, dated so that it always ends today.
import { today } from "../../common/today.ts";
import { dateOf, dayOf } from "../../engine/input/index.ts";

const MONTHS = 30;

/** By how many months ago a month was, and which of the year it is, from 0. */
const SHAPES = {
  steady: () => 1,
  summer: (_: number, month: number) => 1 - 0.6 * Math.cos((Math.PI * month) / 6),
  winter: (_: number, month: number) => 1 + 0.6 * Math.cos((Math.PI * month) / 6),
  rising: (ago: number) => 1.3 - ago / 40,
  launched: (ago: number) => (ago <= 7 ? 1 : 0),
  stopped: (ago: number) => (ago > 8 ? 1 : 0),
} satisfies Record<string, (ago: number, month: number) => number>;

/** Name, description, supplier, price, lead time, sales a month, their shape, days in stock, and days until an open order. */
const ITEMS: [string, string, string, number, number, number, keyof typeof SHAPES, number, number?][] = [
  ["Frame S", "Steel frame, small", "Tube Works", 38, 21, 120, "steady", 26],
  ["Frame L", "Steel frame, large", "Tube Works", 52, 21, 80, "rising", 9],
  ["Axle", "Rear axle", "Tube Works", 6.5, 14, 400, "steady", 12, 25],
  ["Tyre", "Air tyre, 400 mm", "Rubber Supply", 9, 28, 500, "summer", 45],
  ["Snow blade", "Clip-on blade", "Tube Works", 24, 35, 60, "winter", 40],
  ["Grip", "Rubber grip", "Rubber Supply", 0.8, 10, 900, "steady", 11],
  ["Bolt set", "Twelve bolts and nuts", "Fixings Ltd", 1.2, 7, 700, "steady", 420],
  ["Lamp", "Battery lamp", "Fixings Ltd", 11, 14, 150, "launched", 0],
  ["Old tray", "Tin tray, replaced", "Tube Works", 14, 21, 90, "stopped", 45],
];

export function samplePlant(): File[] {
  const now = today();
  const months = Array.from({ length: MONTHS }, (_, at) => {
    const first = new Date(Date.UTC(Number(now.slice(0, 4)), Number(now.slice(5, 7)) - 1 - MONTHS + at));
    return { ago: MONTHS - at, month: first.getUTCMonth(), label: first.toISOString().slice(0, 7) };
  });
  const tables = {
    "sample-items.csv": [
      "Item,Description,Supplier,Tags,Unit price,Holding rate per year,Order cost,Lead time (days),Service level,Current lot",
      ...ITEMS.map(
        ([name, about, supplier, price, days, sales]) =>
          `${name},"${about}",${supplier},sample,${price},25%,60,${days},95%,${4 * sales}`,
      ),
    ],
    "sample-sales.csv": [
      ["Item", ...months.map(({ label }) => label)].join(),
      ...ITEMS.map(([name, , , , , sales, shape], item) => {
        const noise = (ago: number): number => 1 + 0.12 * Math.sin(ago * ago + 7 * item);
        return [
          name,
          ...months.map(({ ago, month }) => Math.round(sales * SHAPES[shape](ago, month) * noise(ago))),
        ].join();
      }),
    ],
    "sample-stock.csv": [
      "Item,On hand,Stock date",
      ...ITEMS.map(([name, , , , , sales, , cover]) => `${name},${Math.round((sales * cover) / 30)},${now}`),
    ],
    "sample-open-orders.csv": [
      "Purchase order,Item,Open quantity,Due date",
      ...ITEMS.flatMap(([name, , , , , sales, , , due]) =>
        due ? `PO-1001,${name},${sales},${dateOf(dayOf(now) + due)}` : [],
      ),
    ],
  };
  return Object.entries(tables).map(([name, lines]) => new File([lines.join("\n")], name));
}
