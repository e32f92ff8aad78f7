// Shaped by V8's garbage collector. Getters written in an object literal, and literals that tend to survive, go
// straight to the old generation, where they keep large results alive long after use. Shared getters, class
// instances and copies onto `{}` do not.

/** How to compute each field from a source. */
type Recipes<Source, Fields> = { [Name in keyof Fields]: (source: Source) => Fields[Name] };

const MEMO = Symbol("memo");

class Memo<Source, Fields> {
  readonly known: Partial<Fields> = {};
  readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }
}

/**
 * Returns a function that copies an object and adds fields which are computed on first read, then remembered.
 * They are enumerable own getters, so `JSON.stringify` and spread see them. They can be assigned, like plain fields.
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
      set(this: { [MEMO]: Memo<Source, Fields> }, value: Fields[keyof Fields]): void {
        this[MEMO].known[name] = value;
      },
    },
  }));

  return <Base extends object>(base: Base, source: Source) => {
    const result = Object.assign({}, base);
    Object.defineProperty(result, MEMO, { value: new Memo(source) });
    for (const { name, descriptor } of getters) Object.defineProperty(result, name, descriptor);
    return result as Base & Fields;
  };
}
