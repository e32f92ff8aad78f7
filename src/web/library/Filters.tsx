import type { ReactNode } from "react";
import { Field, Select } from "../ui/Field.tsx";
import { POLICY_NAMES } from "../ui/format.ts";
import { ORDER_NAMES } from "./view.ts";

export function Filters({
  address,
  onChange,
}: {
  address: URLSearchParams;
  onChange: (changes: Record<string, string>) => void;
}): ReactNode {
  const option = (name: string, fallback = ""): object => ({
    value: address.get(name) ?? fallback,
    onChange: (event: { target: { value: string } }) => onChange({ [name]: event.target.value }),
  });
  return (
    <div className="inline-fields" role="search">
      <Field
        label="Search"
        type="search"
        maxLength={200}
        placeholder="Name, description or tag"
        {...option("search")}
      />
      <Field label="Tags" placeholder="steel, bought in" {...option("tags")} />
      <Select label="Policy" options={{ "": "Any", ...POLICY_NAMES }} {...option("policy")} />
      <Select label="Show" options={{ "": "In use", true: "Archived" }} {...option("archived")} />
      <Select label="Sort by" options={ORDER_NAMES} {...option("orderBy", "UPDATED_DESC")} />
    </div>
  );
}
