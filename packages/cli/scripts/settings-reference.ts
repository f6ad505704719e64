// Derives `schema.json` and the key tables of `docs/settings.md` from the schema.
// `test/generated-files.test.ts` compares them with the files, and `vitest run --update` writes them.
import { dialectOf, EXTENSIONS, FLAVORS } from "@mdfix/core/internal";
import { toJsonSchema, type JsonSchema } from "@valibot/to-json-schema";
import { kebabCase } from "../src/config/key-case";
import { settingsSchema, sharedSchemas } from "../src/config/schema";

/** The JSON Schema of a settings file. */
export function jsonSchema(): JsonSchema {
  const schema = toJsonSchema(settingsSchema, { definitions: sharedSchemas });
  return { title: "mdfix settings", ...schema, properties: { $schema: { type: "string" }, ...schema.properties } };
}

const code = (value: unknown): string => `\`${JSON.stringify(value).replaceAll('","', '", "')}\``;
const propertiesOf = (schema: JsonSchema) => Object.entries(schema.properties as Record<string, JsonSchema>);

/** What a reference in the JSON Schema stands for. */
function resolved(schema: JsonSchema): JsonSchema {
  const name = schema.$ref?.split("/").at(-1);
  return name === undefined ? schema : (toJsonSchema(settingsSchema).$defs![name] as JsonSchema);
}

function valuesOf(schema: JsonSchema): string {
  if (schema.$ref) return (resolved(schema).anyOf as JsonSchema[]).map(valuesOf).join(" or ");
  if (schema.enum)
    return schema.enum
      .filter((value, at, all) => String(all[at - 1]) !== String(value))
      .map(code)
      .join(", ");
  if (schema.type === "integer") return `${schema.minimum} to ${schema.maximum}`;
  if (schema.type !== "array") return schema.type === "object" ? "a table" : `a ${schema.type}`;
  const items = schema.items as JsonSchema;
  if (items.type === "array") return "a list of pairs of strings";
  return items.enum ? `a list of ${valuesOf(items)}` : "a list of strings";
}

function describeKey([key, schema]: [string, JsonSchema]): string {
  const { description, default: fallback } = schema;
  const defaults = Array.isArray(fallback) && fallback.length > 0 ? fallback.map(code).join(", ") : undefined;
  const lines = [description, `Values: ${valuesOf(schema)}.`];
  if (fallback !== undefined) lines[1] += ` Default: ${defaults ?? code(fallback)}.`;
  return `### \`${key}\`\n\n${lines.join("\n\n")}`;
}

function extensionTable(): string {
  const rows = EXTENSIONS.map((name) => {
    const flavors = FLAVORS.filter((flavor) => dialectOf(flavor).extensions.includes(name));
    return `| \`${kebabCase(name)}\` | ${flavors.length === FLAVORS.length ? "all" : flavors.join(", ") || "none"} |`;
  });
  return ["| Extension | On by default in |", "| - | - |", ...rows].join("\n");
}

function describeTable([name, schema]: [string, JsonSchema]): string[] {
  if (schema.type === "array") return [`## \`[[${name}]]\``, schema.description!];
  const head = [`## \`[${name}]\``, schema.description!];
  const entry = schema.additionalProperties as JsonSchema | undefined;
  if (name === "format") return [...head, ...propertiesOf(schema).map(describeKey)];
  if (name === "extensions") return [...head, extensionTable()];
  if (name === "formatters") {
    const definition = resolved(entry!);
    const keys = propertiesOf(definition.anyOf!.at(-1) as JsonSchema).map(describeKey);
    return [...head, "See [code formatters](code-formatters.md). A formatter's table has these keys.", ...keys];
  }
  return entry?.enum ? [...head, `Values: ${valuesOf(entry)}.`] : head;
}

/** The reference of every key, as Markdown that is not yet formatted. */
export function settingsReference(): string {
  const properties = propertiesOf(toJsonSchema(settingsSchema));
  const holdsKeys = ([, { type, items }]: [string, JsonSchema]): boolean =>
    type === "object" || (items as JsonSchema | undefined)?.type === "object";
  const keys = properties.filter((property) => !holdsKeys(property)).map(describeKey);
  const tables = properties.filter(holdsKeys).flatMap(describeTable);
  return `${["## Top-level keys", ...keys, ...tables].join("\n\n")}\n`;
}
