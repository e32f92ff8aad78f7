import type { ComponentProps, ReactNode } from "react";
import { problemAt, problemsOf } from "../api/request.ts";
import { useChange } from "../api/hooks.ts";
import { inPlainWords } from "../item/fields.ts";
import { Field, Select } from "./Field.tsx";
import { Failure } from "./Loaded.tsx";

export type FormField<Name> = {
  name: Name;
  label: string;
  hint?: string;
  options?: Record<string, string>;
} & Pick<ComponentProps<"input">, "type" | "autoComplete" | "required" | "defaultValue">;

interface FormProps<Name extends string> {
  fields: FormField<Name>[];
  button: string;
  /** May return what to show once it has worked. */
  submit: (values: Record<Name, string>) => Promise<ReactNode> | Promise<void>;
  inline?: boolean;
}

/** A short form for one mutation. Each user error appears under its field, and what was typed stays. */
export function Form<Name extends string>({ fields, button, submit, inline }: FormProps<Name>): ReactNode {
  const change = useChange(async (values: Record<Name, string>) => (await submit(values)) ?? null);
  const problems = problemsOf(change.error);
  const allInPlace = problems.every(({ field }) => fields.some(({ name }) => name === field?.at(-1)));
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!change.isPending)
          change.mutate(Object.fromEntries(new FormData(event.currentTarget)) as Record<Name, string>);
      }}
    >
      <div className={inline ? "inline-fields" : "stack"}>
        {fields.map(({ options, type, ...field }) => {
          // The API's messages start with its own name for the field.
          const error = problemAt(problems, field.name)?.replace(new RegExp(`^${field.name} `), "This ");
          const shared = { ...field, error };
          return options ? (
            <Select key={field.name} {...shared} options={options} />
          ) : (
            <Field key={field.name} required {...shared} type={type} />
          );
        })}
        <button className="primary" aria-busy={change.isPending}>
          {button}
        </button>
      </div>
      {!allInPlace && change.error && <Failure error={new Error(inPlainWords(change.error.message))} />}
      {change.data && (
        <div className="notice" role="status">
          {change.data}
        </div>
      )}
    </form>
  );
}
