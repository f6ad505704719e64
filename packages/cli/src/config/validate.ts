import * as v from "valibot";
import { nearestName, suggestion } from "../nearest-name";
import { settingsSchema, type Settings } from "./schema";
import { isTable, type Table } from "./tables";

/** Something wrong with one key. */
export interface SettingProblem {
  path: string[];
  message: string;
  isUnknownKey: boolean;
}

const TOP_KEYS = Object.keys(settingsSchema.entries);

/** The schema of a table's keys, looking through the wrappers that do not change its shape. */
function entriesOf(schema: unknown): Record<string, unknown> {
  const { wrapped, entries } = schema as { wrapped?: unknown; entries?: Record<string, unknown> };
  return wrapped ? entriesOf(wrapped) : (entries ?? {});
}

/** The keys of `[format]`. */
export const FORMAT_KEYS = Object.keys(entriesOf(settingsSchema.entries.format));

function schemaAt(path: string[], data: unknown): unknown {
  let schema: unknown = settingsSchema;
  for (const key of path) {
    const { wrapped = schema } = schema as { wrapped?: unknown };
    const { value, item } = wrapped as { value?: { getter?: (input: unknown) => unknown }; item?: unknown };
    data = (data as Table)[key];
    schema = value?.getter?.(data) ?? value ?? item ?? entriesOf(wrapped)[key];
  }
  return schema;
}

/** A key as messages show it. The line tells which entry of a list is meant. */
function nameOf(path: string[]): string {
  return `"${(path[0] === "overrides" ? path.toSpliced(1, 1) : path).join(".")}"`;
}

function describeUnknownKey(path: string[], data: Table): string {
  const parent = path.slice(0, -1);
  const key = path.at(-1)!;
  const siblings = Object.keys(entriesOf(schemaAt(parent, data)));
  // A right key in the wrong table is a common slip: TOML puts whatever follows `[format]` into it.
  const candidates = new Map<string, string>(siblings.map((name) => [name, nameOf([...parent, name])]));
  for (const name of TOP_KEYS) if (!candidates.has(name)) candidates.set(name, `"${name}", above the first table`);
  const formatTable = path[0] === "overrides" ? "overrides.format" : "format";
  for (const name of FORMAT_KEYS) if (!candidates.has(name)) candidates.set(name, `"${formatTable}.${name}"`);
  const nearest = nearestName(key, candidates.keys());
  return `unknown key ${nameOf(path)}${nearest ? `; did you mean ${candidates.get(nearest)}?` : ""}`;
}

function describeWrongValue(path: string[], { type, expected, message, input }: v.GenericIssue): string {
  const received = isTable(input) ? "a table" : JSON.stringify(input);
  const subject = `${nameOf(path)} must be`;
  if (type === "strict_object") return `${subject} a table, not ${received}`;
  if (type !== "picklist") return `${subject} ${message}, not ${received}`;
  const choices = Array.from(expected!.matchAll(/"([^"]*)"/g), (match) => match[1]!);
  const list = choices.map((choice) => `"${choice}"`).join(", ");
  return `${subject} one of ${list}, not ${received}${typeof input === "string" ? suggestion(input, choices) : ""}`;
}

/** What is wrong with a value that a schema of its own describes, if anything. */
export function problemOfValue(schema: v.GenericSchema, value: unknown, path: string[]): SettingProblem | undefined {
  const issue = v.safeParse(schema, value, { abortEarly: true }).issues?.[0];
  return issue && { path, message: describeWrongValue(path, issue), isUnknownKey: false };
}

/** The one key that must be there. */
const isFilesKey = (path: string[]): boolean => path.length === 3 && path[0] === "overrides" && path[2] === "files";

function toProblem(issue: v.GenericIssue, data: Table): SettingProblem {
  const allSteps = issue.path ?? [];
  const steps = allSteps.slice(0, allSteps.findLastIndex((step) => step.type !== "array") + 1);
  const path = steps.map((step) => String(step.key));
  // The library takes a list for a table whose keys are 0, 1, and so on.
  if (Array.isArray(steps.at(-1)?.input)) {
    return {
      path: path.slice(0, -1),
      message: `${nameOf(path.slice(0, -1))} must be a table`,
      isUnknownKey: false,
    };
  }
  if (isFilesKey(path) && issue.input === undefined) {
    return { path, message: 'each [[overrides]] needs "files", a list of patterns', isUnknownKey: false };
  }
  const isUnknownKey = steps.at(-1)?.origin === "key";
  return {
    path,
    isUnknownKey,
    message: isUnknownKey ? describeUnknownKey(path, data) : describeWrongValue(path, issue),
  };
}

function removeKey(data: Table, path: string[]): void {
  const parent = path.slice(0, -1).reduce<unknown>((table, key) => (table as Table)[key], data);
  if (!isTable(parent)) delete data[path[0]!];
  else if (isFilesKey(path)) parent.files = [];
  else delete parent[path.at(-1)!];
}

/** Takes every faulty key out of `data`, and returns the valid rest with a problem for each. */
export function validateSettings(data: Table): { settings: Settings; problems: SettingProblem[] } {
  const problems: SettingProblem[] = [];
  for (;;) {
    // One at a time, because the library stops at a table's first unknown key.
    const issue = v.safeParse(settingsSchema, data, { abortEarly: true }).issues?.[0];
    if (!issue) return { settings: data, problems };
    const problem = toProblem(issue, data);
    problems.push(problem);
    removeKey(data, problem.path);
  }
}
