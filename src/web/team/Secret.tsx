import { useState, type ReactNode } from "react";
import { Field } from "../ui/Field.tsx";

export function Secret({ label, value }: { label: string; value: string }): ReactNode {
  const [copied, setCopied] = useState<string | null>(null);
  return (
    <div className="inline-fields secret">
      <Field
        label={label}
        hint="Copy it now: it is shown only once."
        value={value}
        readOnly
        autoFocus
        onFocus={(event) => event.target.select()}
      />
      {/* Browsers open the clipboard only to HTTPS and loopback pages. */}
      {isSecureContext && (
        <button
          type="button"
          onClick={() => void navigator.clipboard.writeText(value).then(() => setCopied(value))}
        >
          {copied === value ? "Copied" : "Copy"}
        </button>
      )}
    </div>
  );
}
