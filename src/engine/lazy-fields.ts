const MEMO = Symbol("memo");

/** How to compute each field from a source. */
type Recipes<Source, Fields> = { [Name in keyof Fields]: (source: Source) => Fields[Name] };

interface Memo<Source, Fields> {
  source: Source;
  known: Partial<Fields>;
}

/**
 * Returns a function that gives an object fields which are computed on first read, and then remembered. They
 * are enumerable own getters, so `JSON.stringify` and spread see them.
 *
 * All such objects share their getters. A getter written in an object literal is a new closure each time, which
 * V8 pins in its old generation together with every result that the closure holds.
 */
export function lazyFields<Source, Fields>(
  recipes: Recipes<Source, Fields>,
): <Base extends object>(base: Base, source: Source) => Base & Readonly<Fields> {
  const getters = (Object.keys(recipes) as (keyof Fields)[]).map((name) => ({
    name,
    descriptor: {
      enumerable: true,
      get(this: { [MEMO]: Memo<Source, Fields> }): unknown {
        const { source, known } = this[MEMO];
        return (known[name] ??= recipes[name](source));
      },
    },
  }));

  return <Base extends object>(base: Base, source: Source) => {
    Object.defineProperty(base, MEMO, { value: { source, known: {} } });
    for (const { name, descriptor } of getters) Object.defineProperty(base, name, descriptor);
    return base as Base & Fields;
  };
}
