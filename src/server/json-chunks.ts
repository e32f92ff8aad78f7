const CHUNK_LENGTH = 128 * 1024;
/** A list this short may owe its size to one item, so its items are split too. */
const SHORT_LIST = 8;

/** The text of `JSON.stringify(value)` in chunks, so that a large result is never in memory as one string. */
export function* jsonChunks(value: object): Generator<string> {
  let chunk = "";
  for (const piece of pieces(value)) {
    chunk += piece;
    if (chunk.length >= CHUNK_LENGTH / 2) {
      yield chunk;
      chunk = "";
    }
  }
  if (chunk !== "") yield chunk;
}

function* pieces(value: unknown): Generator<string> {
  if (Array.isArray(value)) {
    yield "[";
    yield* value.length <= SHORT_LIST ? eachItem(value) : runsOfItems(value);
    yield "]";
  } else if (typeof value === "object" && value !== null) {
    yield "{";
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    for (const [index, [key, member]] of entries.entries()) {
      yield `${index > 0 ? "," : ""}${JSON.stringify(key)}:`;
      yield* pieces(member);
    }
    yield "}";
  } else {
    yield JSON.stringify(value ?? null);
  }
}

function* eachItem(items: unknown[]): Generator<string> {
  for (const [index, item] of items.entries()) {
    if (index > 0) yield ",";
    yield* pieces(item);
  }
}

/** Leaves the work to the native serialiser, in runs that it sizes by the one before. */
function* runsOfItems(items: unknown[]): Generator<string> {
  for (let start = 0, count = 1; start < items.length;) {
    const text = JSON.stringify(items.slice(start, start + count));
    yield (start > 0 ? "," : "") + text.slice(1, -1);
    start += count;
    count = Math.ceil(Math.min(count * 8, (count * CHUNK_LENGTH) / text.length));
  }
}
