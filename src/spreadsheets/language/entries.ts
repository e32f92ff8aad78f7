// Columns that say what kind of entry each row of a history is, and what their values mean.
import { plainWords } from "./words.ts";

export type KindOfColumn = "type" | "status" | "movement" | "cancellation" | "destination";

export type Entry = "demand" | "return" | "forecast" | "other";

const HEADERS: [KindOfColumn, RegExp][] = [
  ["cancellation", /^(is )?(cancell?ed|voided|deleted|storniert)( (at|on|date))?$|^cancell?ation date$/],
  ["cancellation", /^(reason for rejection|rejection reason|absagegrund)$/],
  ["destination", /^(to|to location|destination location|location dest id)$/],
  ["movement", /^(movement type|mvt|mv t|mvmt type|bewegungsart|bwa|bw a)$/],
  ["status", /^((order|financial|document|doc|payment|line) )?(status|state|estado|statut|stato)$/],
  [
    "type",
    /^(((transaction|(sales )?doc(ument)?|order|entry|record|voucher|operation|move|stock entry) )?type|version|scenario|direction|in out|movement|transaction|key figure|purpose|tipo|typ|belegart|postenart)$/,
  ],
];

const VALUES: [Entry, RegExp][] = [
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

/** Odoo names a move only by its places. What goes to a customer or into production is demand. */
const OWN_PLACE =
  /^(?!.*\b(customers?|production)$).*\b(stock|vendors?|adjustment|scrap|transit|input|output|packing)\b/;

const NOT_SET = /^(|0|no|n|false|nein|non)$/;

export function kindOfColumn(header: string): KindOfColumn | null {
  const words = plainWords(header);
  return HEADERS.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}

/** A value that is not known is demand. */
export function entryOf(value: string, kind: KindOfColumn | null): Entry {
  const words = plainWords(value);
  if (kind === "cancellation") return NOT_SET.test(words) ? "demand" : "other";
  if (kind === "destination") return OWN_PLACE.test(words) ? "other" : "demand";
  if (kind === "movement" && /^\d{3}$/.test(words))
    return ISSUE.test(words) ? "demand" : REVERSAL.test(words) ? "return" : "other";
  return VALUES.find(([, pattern]) => pattern.test(words))?.[0] ?? "demand";
}
