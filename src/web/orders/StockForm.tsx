import { useState, type ReactNode } from "react";
import { today } from "../../common/today.ts";
import { laterOf } from "../../engine/input/index.ts";
import { useChange } from "../api/hooks.ts";
import { perform } from "../api/perform.ts";
import type { CountFragment } from "../generated/graphql.ts";
import { binder, Field } from "../ui/Field.tsx";
import { handOnFocus } from "../ui/hand-on-focus.ts";
import { Failure } from "../ui/Loaded.tsx";
import { quantityIn } from "./view.ts";

function numberFrom(label: string, text: string): number {
  const value = quantityIn(text);
  if (Number.isNaN(value)) throw new Error(`${label} must be a plain number of at least 0, such as 1250.`);
  return value;
}

export function StockForm({
  id,
  stock,
  onClose,
}: {
  id: string;
  stock: CountFragment | null;
  onClose: () => void;
}): ReactNode {
  // Live updates change `stock`, but never what is being typed.
  const [expectedBasis] = useState(stock?.basis);
  const [count, setCount] = useState({
    date: stock?.date ?? today(),
    onHand: String(stock?.onHand ?? ""),
    owed: String(stock?.owed ?? 0),
  });
  const [receipts, setReceipts] = useState(
    (stock?.receipts ?? []).map(({ date, quantity, reference }) => ({
      date,
      quantity: String(quantity),
      reference: reference ?? "",
    })),
  );
  const save = useChange(async () => {
    const typed = {
      date: count.date,
      onHand: numberFrom("On hand", count.onHand),
      owed: numberFrom("Owed to customers", count.owed || "0"),
      receipts: receipts.map((receipt) => ({
        ...receipt,
        quantity: numberFrom("An open order’s quantity", receipt.quantity),
      })),
    };
    await perform("scenarioStockUpdate", { id, stock: typed, expectedBasis });
    onClose();
  });
  const ofCount = binder(count, (typed) => {
    // A new figure is today's, unless its date has been changed too.
    const isRecount = typed.onHand !== count.onHand && typed.date === stock?.date;
    setCount(isRecount ? { ...typed, date: laterOf(today(), typed.date) } : typed);
  });

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!save.isPending) save.mutate();
      }}
    >
      <div className="inline-fields">
        <Field label="On hand" required inputMode="decimal" data-first {...ofCount("onHand")} />
        <Field label="Owed to customers" inputMode="decimal" {...ofCount("owed")} />
        <Field label="Counted on" required type="date" {...ofCount("date")} />
      </div>
      {receipts.map((receipt, at) => {
        const field = binder(receipt, (changed) => setReceipts(receipts.with(at, changed)));
        return (
          <div key={at} className="inline-fields" role="group" aria-label={`Open order ${at + 1}`}>
            <Field label="On order" required inputMode="decimal" {...field("quantity")} />
            <Field label="Due on" required type="date" {...field("date")} />
            <Field label="Reference" maxLength={50} {...field("reference")} />
            <button ref={handOnFocus} type="button" onClick={() => setReceipts(receipts.toSpliced(at, 1))}>
              Remove
            </button>
          </div>
        );
      })}
      <Failure error={save.error} />
      <div className="row">
        <button className="primary" aria-busy={save.isPending}>
          Save
        </button>
        <button
          type="button"
          onClick={() => setReceipts([...receipts, { date: "", quantity: "", reference: "" }])}
        >
          Add an open order
        </button>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </form>
  );
}
