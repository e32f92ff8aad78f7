import { useId, type ComponentProps, type ReactNode } from "react";

interface Labelled {
  label: string;
  hint?: string;
  error?: string;
}

/** `children` makes the control, from the attributes that tie it to its label and its note. */
function Frame({
  label,
  hint,
  error,
  children,
}: Labelled & { children: (ties: object) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        "aria-invalid": error !== undefined,
        "aria-describedby": (error ?? hint) && `${id}-note`,
      })}
      {(error ?? hint) && (
        <small id={`${id}-note`} className={error ? "invalid" : "muted"} role={error && "alert"}>
          {error ?? hint}
        </small>
      )}
    </div>
  );
}

export function Field({ label, hint, error, ...input }: Labelled & ComponentProps<"input">): ReactNode {
  return <Frame {...{ label, hint, error }}>{(ties) => <input {...ties} {...input} />}</Frame>;
}

export function TextArea({ label, hint, error, ...input }: Labelled & ComponentProps<"textarea">): ReactNode {
  return <Frame {...{ label, hint, error }}>{(ties) => <textarea {...ties} {...input} />}</Frame>;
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
  return (
    <Frame {...{ label, hint, error }}>
      {(ties) => (
        <select {...ties} {...select}>
          <Options of={options} />
        </select>
      )}
    </Frame>
  );
}

export function Check({ label, ...input }: { label: ReactNode } & ComponentProps<"input">): ReactNode {
  return (
    <label className="row tight">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}

/** Gives the props of a control that edits one of `values`. */
export function binder<Values extends object>(values: Values, set: (values: Values) => void) {
  return (name: keyof Values): object => ({
    value: values[name],
    onChange: ({ target }: { target: { value: string } }) => set({ ...values, [name]: target.value }),
  });
}
