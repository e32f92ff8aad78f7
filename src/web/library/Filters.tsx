import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { Field, Select } from "../ui/Field.tsx";
import { PATTERN_NAMES } from "../ui/format.ts";
import { useAddress } from "../ui/use-address.ts";
import { useSettled } from "../ui/use-settled.ts";
import { Tags } from "./Tags.tsx";
import { type LibraryView, SHOWN } from "./view.ts";

interface Props extends Pick<LibraryView, "filter" | "revision"> {
  teamId: string;
  /** They stand beside the tags. */
  children?: ReactNode;
}

export function Filters({ children, ...asked }: Props): ReactNode {
  const { address, option, change, linkTo } = useAddress();
  const [part, setPart] = useState("");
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
        <Field
          label="Find a tag"
          type="search"
          maxLength={50}
          placeholder="Any part of it"
          value={part}
          onChange={({ target }) => setPart(target.value)}
        />
        <Field label="Supplier" maxLength={200} placeholder="Its whole name" {...option("supplier")} />
        <Select label="Demand" options={{ "": "Any pattern", ...PATTERN_NAMES }} {...option("patterns")} />
        <Select
          label="Show"
          options={Object.fromEntries(Object.entries(SHOWN).map(([value, { label }]) => [value, label]))}
          value={address.get("show") ?? (address.has("archived") ? "archived" : "")}
          onChange={({ target }) => change({ show: target.value, archived: "" })}
        />
      </div>
      <div className="row between">
        <Tags {...asked} search={useSettled(part)} />
        {children}
      </div>
      {address.has("changeSet") && (
        <p className="muted">
          Only the scenarios of one change are shown.{" "}
          <Link href={linkTo({ changeSet: "" })}>Show the others too</Link>
        </p>
      )}
    </div>
  );
}
