import {
  DATE_FORM,
  dayOf,
  FieldReader,
  InputError,
  isDate,
  MAGNITUDE,
  NOT_NEGATIVE,
  type Problem,
  type Range,
  show,
} from "../input/index.ts";

export const MAX_RECEIPTS = 200;

export const HORIZON: Range = { min: 1, max: 1_100, description: "a number of days from 1 to 1,100" };

const ON_HAND: Range = {
  ...NOT_NEGATIVE,
  hint: (value) => (value < 0 ? "Give 0, and add what is missing to owed." : null),
};

const STOCK_FIELDS = new Set(["date", "onHand", "owed", "receipts"] as const);
const RECEIPT_FIELDS = new Set(["date", "quantity", "reference"] as const);

export interface Receipt {
  /** From day 0. An overdue one is taken to arrive on day 1, since it has not come yet. */
  day: number;
  quantity: number;
  reference: string | null;
  isOverdue: boolean;
}

export interface Start {
  /** Day 0, in days since 1970. */
  today: number;
  /** On hand, less what is owed. */
  netStock: number;
  /** By day. */
  receipts: Receipt[];
}

/** Adds what is wrong to `problems`. */
export function readStock(input: unknown, problems: Problem[]): Start {
  const reader = new FieldReader("stock", input, STOCK_FIELDS, problems);
  const today = dayIn(reader);
  const netStock = reader.required("onHand", ON_HAND) - (reader.optional("owed", NOT_NEGATIVE) ?? 0);
  const given = reader.raw("receipts") ?? [];
  if (!Array.isArray(given)) reader.refuse("receipts", `must be a list, not ${show(given)}.`);
  const list: unknown[] = Array.isArray(given) ? given : [];
  if (list.length > MAX_RECEIPTS) {
    const message = `receipts has ${list.length}, and the limit is ${MAX_RECEIPTS}. Add up those of one week.`;
    throw new InputError([{ field: ["stock", "receipts"], message }], "LIMIT_EXCEEDED");
  }
  const receipts = Array.from(list, (receipt, index): Receipt => {
    const own: Problem[] = [];
    const fields = new FieldReader("receipt", receipt ?? {}, RECEIPT_FIELDS, own);
    const [day, quantity] = [dayIn(fields) - today, fields.required("quantity", MAGNITUDE)];
    for (const { field, message } of own)
      problems.push({
        field: ["stock", "receipts", String(index), ...field.slice(1)],
        message: `receipts[${index}].${message}`,
      });
    const reference = fields.raw("reference");
    return {
      day: day < 0 ? 1 : day,
      quantity,
      reference: typeof reference === "string" ? reference : null,
      isOverdue: day < 0,
    };
  });
  return { today, netStock, receipts: receipts.sort((a, b) => a.day - b.day) };
}

function dayIn(reader: Pick<FieldReader<"date">, "raw" | "refuse">): number {
  const date = reader.raw("date");
  return isDate(date) ? dayOf(date) : reader.refuse("date", `must be ${DATE_FORM}, not ${show(date)}.`);
}
