import type { ReactNode } from "react";
import { Select } from "../ui/Field.tsx";
import type { Settings } from "./import-files.ts";

/** How the sales are to give the demand. */
export function ImportSettings({
  settings,
  onChange,
}: {
  settings: Settings;
  onChange: (settings: Settings) => void;
}): ReactNode {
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
      <label className="row tight">
        <input
          type="checkbox"
          checked={replaceTypedDemand}
          onChange={({ target }) => onChange({ ...settings, replaceTypedDemand: target.checked })}
        />
        Replace typed demand
      </label>
    </div>
  );
}
