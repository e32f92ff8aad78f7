// Columns that say what kind of entry each row of a history is, and what their values mean.
import { plainWords } from "./words.ts";

export type KindOfColumn = "type" | "status" | "movement" | "cancellation" | "origin" | "destination";

/** A `sale` is demand by name, so in a ledger one that comes in is a return. */
export type Entry = "demand" | "sale" | "return" | "forecast" | "other";

const HEADERS: [KindOfColumn, RegExp][] = [
  [
    "cancellation",
    /^(is )?(cancell?ed|voided|rejected|deleted|storniert)( (at|on|date))?$|^cancell?ation date$/,
  ],
  ["cancellation", /^(reason for rejection|rejection reason|absagegrund)$/],
  ["origin", /^(from|from location|source location)$/],
  ["destination", /^(to|to location|destination location|location dest id)$/],
  ["movement", /^(movement type|mvt|mv t|mvmt type|bewegungsart|bwa|bw a)$/],
  ["status", /^((order|financial|document|doc|payment|line) )?(status|state|estado|statut|stato)$/],
  [
    "type",
    /^(((transaction|(sales )?doc(ument)?|order|entry|record|voucher|operation|move|stock entry) )?type|version|scenario|direction|in out|movement|transaction|key figure|purpose|tipo|typ|belegart|postenart)$/,
  ],
];

const VALUES: [Entry, RegExp][] = [
  ["sale", /^(sale|sales (invoice|shipment)|delivery note|pos invoice|verkauf)$/],
  ["forecast", /^(forecast|fcst|budget|plan|prognose|prevision|previsao|previsione)$/],
  [
    "return",
    /^((sales|goods|customer) )?returns?( (order|receipt))?$|^(sales )?credit( note| memo)?$|^(re|retoure?|ruckgabe|devolucion|devolucao|reso)$/,
  ],
  [
    "other",
    /^(cancell?ed|void(ed)?|refunded|expired|draft|qt|quote|quotation( sent)?|storn(o|iert)|anulado|annule)$/,
  ],
  [
    "other",
    /^((goods|material|purchase) )?receipts?$|^purchase|^(in|inbound|output|assembly output|wareneingang|einkauf|entrada|compra)$/,
  ],
  ["other", /\b(transfers?|adjustment|adjmt|reconciliation|scrap|opening|umlagerung)\b/],
];

/** SAP's movement types. The 200s issue goods for use, 601 delivers them, and the next number reverses each. */
const [ISSUE, REVERSAL] = [/^(2\d1|543|601|633)$/, /^(2\d2|544|602|634|65[1357])$/];

/** Odoo names a move only by its places, such as WH/Stock. What goes to a customer or into production is demand. */
const [PLACE, CONSUMER] = [
  /[\p{L}\d]\/\p{L}{4}|^(stock|vendors|inventory adjustment|scrap)$/iu,
  /\b(customers?|production)$/,
];

const NOT_SET = /^(|0|no|n|false|nein|non)$/;

export function kindOfColumn(header: string): KindOfColumn | null {
  const words = plainWords(header);
  return HEADERS.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}

/** A value that is not known is demand. */
export function entryOf(value: string, kind: KindOfColumn | null): Entry {
  const words = plainWords(value);
  if (kind === "cancellation") return NOT_SET.test(words) ? "demand" : "other";
  if (kind === "origin") return words.endsWith("customers") ? "return" : "demand";
  if (kind === "destination") return PLACE.test(value) && !CONSUMER.test(words) ? "other" : "demand";
  if (kind === "movement" && /^\d{3}$/.test(words))
    return ISSUE.test(words) ? "demand" : REVERSAL.test(words) ? "return" : "other";
  return VALUES.find(([, pattern]) => pattern.test(words))?.[0] ?? "demand";
}

export function isDemand(entry: Entry): boolean {
  return entry === "demand" || entry === "sale";
}
