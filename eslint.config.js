import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import ts from "typescript-eslint";

/** The folders under src, each with the others that it may import. See docs/architecture.md. */
const layers = {
  engine: [],
  common: [],
  web: [],
  db: ["common"],
  accounts: ["common", "db"],
  scenarios: ["common", "engine", "db", "accounts"],
  spreadsheets: ["common", "engine"],
  graphql: ["common", "engine", "db", "accounts", "scenarios", "spreadsheets"],
  server: ["common", "engine", "db", "accounts", "scenarios", "spreadsheets", "graphql"],
  cli: ["common", "engine", "db", "accounts", "scenarios", "spreadsheets", "graphql", "server"],
};

const layerRules = Object.entries(layers).map(([layer, allowed]) => {
  const closed = Object.keys(layers).filter((other) => ![layer, ...allowed].includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(${closed.join("|")})/`,
    message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
  };
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
});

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
  layerRules,
);
