import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";

/** The folders under src, each with the others that it may import. See docs/architecture.md. */
const layers = {
  common: ["engine"],
  web: ["common", "engine"],
  sales: ["common", "engine"],
  orders: ["common", "engine"],
  db: ["common"],
  accounts: ["common", "db"],
  records: ["common", "db", "accounts"],
  scenarios: ["common", "engine", "sales", "orders", "db", "accounts", "records"],
  machines: ["common", "engine", "orders", "db", "accounts", "records", "scenarios"],
  spreadsheets: ["common", "engine", "sales", "orders"],
  graphql: [
    "common",
    "engine",
    "sales",
    "orders",
    "db",
    "accounts",
    "records",
    "scenarios",
    "machines",
    "spreadsheets",
  ],
  server: [
    "common",
    "engine",
    "orders",
    "db",
    "accounts",
    "records",
    "scenarios",
    "machines",
    "spreadsheets",
    "graphql",
  ],
  cli: [
    "common",
    "engine",
    "sales",
    "orders",
    "db",
    "accounts",
    "records",
    "scenarios",
    "machines",
    "spreadsheets",
    "graphql",
    "server",
  ],
};

/** The engine's folders. Each may import those before it. */
const engineFolders = [
  "support",
  "input",
  "cycle",
  "published",
  "sweep",
  "uncertainty",
  "forecast",
  "orders",
  "machine",
  "runs",
  "analysis",
];

/** The stages of reading a file. Each may import those before it. */
const spreadsheetFolders = ["language", "formats", "layout", "columns", "rows", "join"];

const restrict = (files, ...patterns) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const entriesOnly = {
  regex: "/(engine/[a-z]+|spreadsheets)/(?!index\\.[tj]s$)",
  message: "Import src/spreadsheets, or a folder of the engine, through its index.ts.",
};

const browserSafeOnly = {
  regex: "/common/(?!(formula-guard|run-table|today)\\.ts$)",
  message: "The workbench may import only the files of src/common that are listed here as needing no Node.",
};

function layerRule(layer) {
  const allowed = layers[layer];
  const closed = ["engine", ...Object.keys(layers)].filter((other) => ![layer, ...allowed].includes(other));
  // The workbench has folders of its own with these names.
  const own = layer === "web" ? "(?!\\.\\./(orders|sales)/)" : "";
  return {
    regex: `^${own}(\\.\\./)+(${closed.join("|")})/`,
    message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
  };
}

const importRules = [
  restrict("{test,bench,scripts}/**", entriesOnly),
  ...Object.keys(layers).map((layer) => restrict(`src/${layer}/**`, entriesOnly, layerRule(layer))),
  restrict("src/web/**", entriesOnly, layerRule("web"), browserSafeOnly),
  ...spreadsheetFolders.map((folder, index) =>
    restrict(`src/spreadsheets/${folder}/**`, entriesOnly, layerRule("spreadsheets"), {
      regex: `^(\\.\\./)+((${spreadsheetFolders.slice(index).join("|")})/|(${spreadsheetFolders.join("|")})/(?!index\\.ts$))`,
      message: "A stage may import only the index.ts of the stages before it.",
    }),
  ),
  restrict("src/engine/*.ts", {
    regex: "^(?!\\./[a-z]+/index\\.ts$)",
    message: "Export from a folder's index.ts.",
  }),
  ...engineFolders.map((folder, index) => {
    const allowed = engineFolders.slice(0, index);
    return restrict(`src/engine/${folder}/**`, {
      regex: `^(?!\\./|\\.\\./(${allowed.join("|")})/index\\.ts$)`,
      message: `src/engine/${folder} may import only its own files, and the index.ts of: ${allowed.join(", ") || "nothing"}.`,
    });
  }),
];

export default defineConfig(
  globalIgnores(["dist", "data", "**/generated"]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  { files: ["src/web/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  importRules,
);
