import fc from "fast-check";
import { expect, it } from "vitest";
import { jsonChunks } from "../../src/server/json-chunks.ts";

it("gives the text of JSON.stringify", () => {
  const values = fc.oneof(
    fc.jsonValue(),
    fc.array(fc.jsonValue({ maxDepth: 1 }), { minLength: 9, maxLength: 200 }),
  );
  const property = fc.property(values, (data) => {
    const result = { errors: undefined, data };
    expect([...jsonChunks(result)].join("")).toBe(JSON.stringify(result));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("keeps chunks small, however the bulk is nested", () => {
  const column = Array.from({ length: 200_000 }, (_, i) => i / 7);
  const lengths = [...jsonChunks({ data: { series: [{ column }] } })].map((chunk) => chunk.length);
  expect(Math.max(...lengths)).toBeLessThan(300_000);
});
