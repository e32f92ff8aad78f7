import type { ReactNode } from "react";
import { Link } from "wouter";
import { Field, Select } from "../ui/Field.tsx";
import { money, PATTERN_NAMES, precise, short } from "../ui/format.ts";
import { useAddress } from "../ui/use-address.ts";
import type { TeamTotals } from "./Summary.tsx";
import { listIn, SHOWN, toggled } from "./view.ts";

export function Filters({ tags = [] }: { tags?: TeamTotals["tags"] }): ReactNode {
  const { address, option, change, linkTo } = useAddress();
  const chosen = listIn(address, "tags");
  return (
    <div className="stack close" role="search">
      <div className="inline-fields">
        <Field
          label="Search"
          type="search"
          maxLength={200}
          placeholder="Name, description or tag"
          {...option("search")}
        />
        <Field label="Tags" placeholder="steel, bought in" {...option("tags")} />
        <Field label="Supplier" maxLength={200} placeholder="Its whole name" {...option("supplier")} />
        <Select label="Demand" options={{ "": "Any pattern", ...PATTERN_NAMES }} {...option("patterns")} />
        <Select
          label="Show"
          options={Object.fromEntries(Object.entries(SHOWN).map(([value, { label }]) => [value, label]))}
          value={address.get("show") ?? (address.has("archived") ? "archived" : "")}
          onChange={({ target }) => change({ show: target.value, archived: "" })}
        />
      </div>
      {tags.length > 0 && (
        <div className="row tight" role="group" aria-label="The most costly tags">
          {tags.map(({ tag, scenarioCount, annualCost, annualSaving }) => (
            <button
              key={tag}
              type="button"
              className="chip"
              title={`Costs ${money(annualCost)} a year, and saves ${money(annualSaving)}`}
              aria-pressed={chosen.some((other) => other.toLowerCase() === tag.toLowerCase())}
              onClick={() => change({ tags: toggled(chosen, tag) })}
            >
              {tag}
              <span className="muted">
                {precise(scenarioCount)} · {short(Math.round(annualCost))}
              </span>
            </button>
          ))}
        </div>
      )}
      {address.has("changeSet") && (
        <p className="muted">
          Only the scenarios of one change are shown.{" "}
          <Link href={linkTo({ changeSet: "" })}>Show the others too</Link>
        </p>
      )}
    </div>
  );
}
