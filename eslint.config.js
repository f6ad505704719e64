import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The packages that each library may import. `cli` may import them all. */
const DEPENDENCIES = {
  core: [],
  wrap: ["core"],
  tables: ["core"],
  "html-tables": ["core", "tables"],
  fences: ["core"],
  style: ["core"],
  "front-matter": ["core"],
  sites: ["core"],
  lint: ["core", "sites"],
  lsp: ["core", "lint"],
};

const NO_LONG_SPREAD = {
  selector: "CallExpression[callee.property.name=/^(max|min|push|unshift|splice|concat|from.+)$/] > SpreadElement",
  message: "A long array overflows the stack when it is spread into arguments.",
};

const NAME = "/^(reader|flavor)$/";
const NO_DIALECT_NAMES = {
  selector: [
    `BinaryExpression[operator=/^[!=]==$/][right.type="Literal"]:matches([left.name=${NAME}], [left.property.name=${NAME}])`,
    `SwitchStatement:matches([discriminant.name=${NAME}], [discriminant.property.name=${NAME}])`,
  ].join(),
  message: "Ask the dialect a question that is named for the behaviour.",
};

const pureLibrary = ([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    "no-restricted-globals": ["error", "process", "Buffer", "console", "require"],
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          { regex: "^node:", message: "Libraries are pure and run in browsers." },
          {
            regex: `^@mdfix/(?!(?:${allowed.join("|")})(?:/|$))`,
            message: "Move shared logic down into core.",
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(["**/dist/", "**/.turbo/"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["{packages/*,playground}/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ["./tsconfig.json", "./playground/tsconfig.json"],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
      "no-restricted-syntax": ["error", NO_LONG_SPREAD, NO_DIALECT_NAMES],
    },
  },
  { files: ["playground/**"], languageOptions: { globals: globals.browser } },
  Object.entries(DEPENDENCIES).map(pureLibrary),
);
