import { useId, type ComponentProps, type ReactNode } from "react";

interface Labelled {
  label: string;
  hint?: string;
  error?: string;
}

function Frame({
  id,
  label,
  hint,
  error,
  children,
}: Labelled & { id: string; children: ReactNode }): ReactNode {
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children}
      {(error ?? hint) && (
        <small id={`${id}-note`} className={error ? "invalid" : "muted"} role={error && "alert"}>
          {error ?? hint}
        </small>
      )}
    </div>
  );
}

function described(id: string, { hint, error }: Omit<Labelled, "label">): object {
  return { id, "aria-invalid": error !== undefined, "aria-describedby": (error ?? hint) && `${id}-note` };
}

export function Field({ label, hint, error, ...input }: Labelled & ComponentProps<"input">): ReactNode {
  const id = useId();
  return (
    <Frame {...{ id, label, hint, error }}>
      <input {...described(id, { hint, error })} {...input} />
    </Frame>
  );
}

export function TextArea({ label, hint, error, ...input }: Labelled & ComponentProps<"textarea">): ReactNode {
  const id = useId();
  return (
    <Frame {...{ id, label, hint, error }}>
      <textarea {...described(id, { hint, error })} {...input} />
    </Frame>
  );
}

export function Options({ of }: { of: Record<string, string> }): ReactNode {
  return Object.entries(of).map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
}

type SelectProps = Labelled & { options: Record<string, string> } & ComponentProps<"select">;

export function Select({ label, hint, error, options, ...select }: SelectProps): ReactNode {
  const id = useId();
  return (
    <Frame {...{ id, label, hint, error }}>
      <select {...described(id, { hint, error })} {...select}>
        <Options of={options} />
      </select>
    </Frame>
  );
}
