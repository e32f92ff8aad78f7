// Runs the examples in the README and the docs, as written and in order, against one server.
import { exec } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import * as library from "../src/engine/index.ts";
import { ADMIN_TOKEN } from "./support/client.ts";
import { scratchFolder } from "./support/database.ts";
import { testServer } from "./support/server.ts";

const { admin, address, firstStart } = await testServer();
const PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const placeholders = { TEAM_ID: firstStart.teamId, SCENARIO_ID: "", TOKEN: ADMIN_TOKEN };

const fill = (text: string) =>
  text
    .replaceAll("http://127.0.0.1:4000", address)
    .replace(/\$?\b(TEAM_ID|SCENARIO_ID|TOKEN)\b/g, (_, name) => placeholders[name]);

/** The documented response, with each number matching to as many decimals as it shows. */
function rounded(json: string) {
  return JSON.parse(json, (_, value) =>
    typeof value === "number" ? expect.closeTo(value, String(value).split(".")[1]?.length ?? 0) : value,
  );
}

const shell = (command: string, cwd?: string) => promisify(exec)(command, { cwd });

const RUNNERS = {
  async graphql(code: string, response?: string) {
    const result = await admin.send(fill(code));
    expect(result.errors).toBeUndefined();
    const [field] = Object.values(result.data);
    expect(field).not.toBeNull();
    expect(field.userErrors ?? []).toEqual([]);
    placeholders.SCENARIO_ID ||= result.data.scenarioCreate?.scenario.id ?? "";
    if (response) expect(result).toMatchObject(rounded(response));

    // Grafana needs flat rows at the documented root.
    const root = /# Root: (\S+)/.exec(code)?.[1];
    if (!root) return;
    const [row] = root.split(".").reduce((value, key) => value[key], result);
    expect(Object.values(row).filter((cell) => typeof cell === "object")).toEqual([]);
  },

  async sh(code: string) {
    const { stdout } = await (code.startsWith("npm") ? shell(code) : shell(fill(code), scratchFolder()));
    expect(stdout).not.toContain('"errors"');
  },

  async csv(code: string, reading?: string) {
    const values = /Setup cost/.test(code) ? "" : "--set setupCost=50 --set holdingCost=2";
    const running = shell(`node dist/cli/main.js decide - --format json ${values}`);
    running.child.stdin.end(code);
    const { stdout, stderr } = await running;
    expect(JSON.parse(stdout)[0]).toMatchObject({
      name: "Bolt",
      parameters: { demandRate: expect.closeTo(1200), holdingCost: 2 },
    });
    if (reading) expect(stderr).toBe(reading);
  },

  async js(code: string) {
    // A line such as `value; // 304.046…` states how its value starts.
    const claims = [...code.matchAll(/^(.+); \/\/ ([\d.]+)…?$/gm)];
    const script = `${code}\nconsole.log(JSON.stringify([${claims.map(([, value]) => `String(${value})`)}]))`;
    const running = shell("node --input-type=module");
    running.child.stdin.end(script);
    const values = JSON.parse((await running).stdout);
    expect(values.map((value, i) => value.slice(0, claims[i][2].length))).toEqual(
      claims.map((claim) => claim[2]),
    );
  },

  async powerquery(code: string) {
    const [, base, path, authorization] =
      /Contents\("(.+?)".*RelativePath = "(.+?)".*Authorization = "(.+?)"/s.exec(fill(code));
    const response = await fetch(`${base}/${path}`, { headers: { authorization } });
    const [row] = Papa.parse(await response.text(), { header: true }).data;
    const typed = [...code.matchAll(/\{"(\w+)", type (\w+)\}/g)];
    const cells = typed.map(([, column, type]) => [
      column,
      expect.stringMatching(type === "number" ? /^[\d.]+$/ : /./),
    ]);
    expect(row).toMatchObject(Object.fromEntries(cells));
  },
};

const anchorsOf = (page: string) =>
  [...readFileSync(page, "utf8").matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe("the library's doc comments", () => {
  const source = readdirSync("src/engine", { recursive: true, encoding: "utf8" })
    .flatMap((name) => (name.endsWith(".ts") ? readFileSync(join("src/engine", name), "utf8") : []))
    .join("");
  // Classes start with a capital.
  const functions = Object.keys(library).filter((name) => /^[a-z]/.test(name));

  it.each(functions)("%s has an example that runs", (name) => {
    const example = new RegExp(`@example\\n((?: \\* .*\\n)+) \\*/\\nexport function ${name}\\(`).exec(
      source,
    )?.[1];
    expect(example).toMatch(/; \/\/ \d/);
    return RUNNERS.js(`import { ${name} } from "backlot";\n${example.replace(/^ \* /gm, "")}`);
  });
});

describe.each(PAGES)("%s", (page) => {
  const text = readFileSync(page, "utf8");
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
  }));

  blocks.forEach(({ language, code }, index) => {
    // The other shell blocks install, serve or use the reader's own files.
    if (!RUNNERS[language] || (language === "sh" && !/^(curl|npm run -s backlot)/.test(code))) return;
    const next = blocks[index + 1];
    it(`example ${index + 1}, in ${language}, runs`, () =>
      RUNNERS[language](code, ["json", "text"].includes(next?.language) ? next.code : undefined));
  });

  it("has no broken link", () => {
    const broken = [...text.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
