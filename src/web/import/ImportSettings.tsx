import type { ReactNode } from "react";
import { today } from "../../common/today.ts";
import { isDate } from "../../engine/input/index.ts";
import { Check, Field, Select } from "../ui/Field.tsx";
import type { Settings } from "./import-files.ts";

interface Props {
  settings: Settings;
  onChange: (settings: Settings) => void;
}

export function StockSettings({ settings, onChange }: Props): ReactNode {
  return (
    <div className="stack close">
      <div className="inline-fields">
        <Field
          label="Stock counted on"
          hint="Leave it blank if the file or its name has the date."
          type="date"
          key={settings.stockDate === today() ? "today" : "typed"}
          defaultValue={settings.stockDate ?? ""}
          onChange={({ target: { value } }) =>
            (value === "" || isDate(value)) && onChange({ ...settings, stockDate: value || null })
          }
        />
        <button type="button" onClick={() => onChange({ ...settings, stockDate: today() })}>
          It is today’s
        </button>
      </div>
      <Check
        label="Items that the stock lacks have none"
        checked={settings.missingStockIsZero ?? false}
        onChange={({ target }) => onChange({ ...settings, missingStockIsZero: target.checked })}
      />
    </div>
  );
}

/** How the sales are to give the demand. */
export function SalesSettings({ settings, onChange }: Props): ReactNode {
  const { forecast = true, coversAllItems = null, replaceTypedDemand = false } = settings;
  return (
    <div className="stack close">
      <div className="inline-fields">
        <Select
          label="Demand from the sales"
          options={{ true: "Forecast it", false: "Take their mean" }}
          value={String(forecast)}
          onChange={({ target }) => onChange({ ...settings, forecast: target.value === "true" })}
        />
        <Select
          label="Items without a row"
          options={{ null: "Judge from the file", true: "Sold nothing", false: "Are not in this file" }}
          value={String(coversAllItems)}
          onChange={({ target }) =>
            onChange({ ...settings, coversAllItems: JSON.parse(target.value) as boolean | null })
          }
        />
      </div>
      <Check
        label="Replace typed demand"
        checked={replaceTypedDemand}
        onChange={({ target }) => onChange({ ...settings, replaceTypedDemand: target.checked })}
      />
    </div>
  );
}
