import { type ModuleDeclaration, type Node, parse, type Statement, type VariableDeclarator } from "acorn";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Options } from "tsup";

/** Only the last kind runs code, so the others can stand in any order. This one compresses best. */
const KINDS = ["import", "number", "class", "function", "literal", "computed"] as const;

type Declaration = readonly [kind: (typeof KINDS)[number], code: string];
type CodeOf = (node: Node) => string;

function computed(name: string, value: string): Declaration {
  return ["computed", `var ${name} = /* @__PURE__ */ (() => (${value}))();`];
}

function variable(declarator: VariableDeclarator, codeOf: CodeOf): Declaration {
  const { id, init } = declarator;
  const code = codeOf(declarator);
  if (init?.type === "ClassExpression") return ["class", `var ${code};`];
  if (init?.type === "ArrowFunctionExpression") return ["function", `var ${code};`];
  if (init && init.type !== "Literal") return computed(codeOf(id), codeOf(init));
  // A minifier inlines the constants that a module starts with.
  const isNumber = typeof init?.value === "number" && /^[A-Z]/.test(code);
  return isNumber ? ["number", `const ${code};`] : ["literal", `var ${code};`];
}

function declarationsIn(statement: Statement | ModuleDeclaration, codeOf: CodeOf): Declaration[] {
  const code = codeOf(statement);
  if (statement.type === "ImportDeclaration") return [["import", code]];
  if (statement.type === "VariableDeclaration") return statement.declarations.map((each) => variable(each, codeOf));
  if (statement.type === "FunctionDeclaration" && !statement.generator && !statement.async) {
    const { id, params, body } = statement;
    return [["function", `var ${id.name} = (${params.map(codeOf).join(", ")}) => ${codeOf(body)};`]];
  }
  // esbuild fills the object of `import * as name` in a statement of its own, which no bundler would drop.
  const [call, name] = /^__export\((\w+),[^;]*/.exec(code) ?? [];
  return [name ? computed(name, `${call}, ${name}`) : ["computed", code]];
}

/**
 * Arranges each ES module for a user's bundler. Computed values, such as a dialect, are marked as pure, so that the
 * unused ones are dropped. And like stands beside like, which takes 4% off a gzipped bundle.
 */
export const arrangeForBundlers: NonNullable<Options["plugins"]>[number] = {
  name: "arrange-for-bundlers",
  renderChunk(source) {
    if (this.format !== "esm") return undefined;
    const codeOf: CodeOf = ({ start, end }) => source.slice(start, end);
    const { body } = parse(source, { ecmaVersion: 2022, sourceType: "module" });
    const declarations = body.flatMap((statement) => declarationsIn(statement, codeOf));
    declarations.sort(([a], [b]) => KINDS.indexOf(a) - KINDS.indexOf(b));
    return { code: declarations.map(([, code]) => `${code}\n`).join("") };
  },
};

/** Has each entry import what the others do, so that all modules share one chunk, which can be arranged as a whole. */
export function oneChunk(entries: readonly string[]): NonNullable<Options["esbuildPlugins"]>[number] {
  const paths = entries.map((entry) => resolve(entry));
  const imports = paths.map((path) => `export {} from ${JSON.stringify(path)};`).join("\n");
  return {
    name: "one-chunk",
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        paths.includes(path) ? { contents: `${readFileSync(path, "utf8")}\n${imports}`, loader: "ts" } : undefined,
      ),
  };
}
