import { InputError, type Problem } from "./input-error.ts";
import { isWithin, MAGNITUDE, type Range } from "./ranges.ts";

/**
 * Reads one argument that may come from untyped code, and collects its problems instead of stopping at the
 * first. A bad number reads as NaN, which fails every comparison, so later checks do not blame it twice.
 */
export class FieldReader<Name extends string> {
  readonly #argument: string;
  readonly #fields: Partial<Record<Name, unknown>>;
  readonly #problems: Problem[];

  constructor(argument: string, input: unknown, names: ReadonlySet<Name>, problems: Problem[]) {
    if (typeof input !== "object" || input === null || Array.isArray(input)) {
      const message = `${argument} must be an object, not ${show(input)}.`;
      throw new InputError([...problems, { field: [argument], message }]);
    }
    this.#argument = argument;
    this.#fields = input;
    this.#problems = problems;
    for (const name of Object.keys(input) as Name[]) {
      if (!names.has(name)) this.refuse(name, `is not a known field. Use one of: ${[...names].join(", ")}.`);
    }
  }

  /** The unchecked value, or null if it is absent. */
  raw(name: Name): unknown {
    return this.#fields[name] ?? null;
  }

  optional(name: Name, range: Range): number | null {
    const value = this.raw(name);
    return value === null ? null : this.number(value, range, name);
  }

  required(name: Name, range: Range): number {
    return this.optional(name, range) ?? this.refuse(name, `is missing. Give ${range.description}.`);
  }

  /** Checks the value of a field, or of one entry of a list. */
  number(value: unknown, range: Range, name: Name, index?: number): number {
    if (isWithin(value, range)) return value + 0; // turns −0 into 0
    const hint = typeof value === "number" ? range.hint?.(value) : null;
    const isExtreme =
      typeof value === "number" && (value > range.max || (value > 0 && value < MAGNITUDE.min));
    const bounds = isExtreme && range.bounds ? ` ${range.bounds}` : "";
    return this.refuse(
      name,
      `must be ${range.description}${bounds}, not ${show(value)}.${hint ? ` ${hint}` : ""}`,
      index,
    );
  }

  /** Records a problem. The complaint continues a sentence that starts with the field's name. */
  refuse(name: Name, complaint: string, index?: number): number {
    this.#problems.push(
      index === undefined
        ? { field: [this.#argument, name], message: `${name} ${complaint}` }
        : { field: [this.#argument, name, String(index)], message: `${name}[${index}] ${complaint}` },
    );
    return NaN;
  }
}

/** A refused value, as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return `the text ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
