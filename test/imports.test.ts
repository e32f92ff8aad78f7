import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";

const files = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((name) => /\.tsx?$/.test(name) && !name.includes("generated"))
  .map((name) => join("src", name));

const imports = new Map(
  files.map((file) => [
    file,
    ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => join(dirname(file), fileName)),
  ]),
);

it("has no import circle in src, not even of types", () => {
  const circles = [];
  const visited = new Set();
  function visit(file: string, path: string[]) {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)));
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of imports.get(file) ?? []) visit(imported, [...path, file]);
  }
  for (const file of files) visit(file, []);
  expect(imports.get(join("src", "engine", "index.ts"))).toContain(
    join("src", "engine", "sweep", "index.ts"),
  );
  expect(circles).toEqual([]);
});
