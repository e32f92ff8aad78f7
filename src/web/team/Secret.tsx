import type { ReactNode } from "react";
import { Field } from "../ui/Field.tsx";

export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <Field
      label={label}
      hint="Copy it now: it is shown only once."
      value={value}
      readOnly
      autoFocus
      onFocus={(event) => event.target.select()}
    />
  );
}
