import { type Rule, RULES } from "@mdfix/lint/internal";
import { kebabCase } from "../config/key-case";
import { InputError } from "../errors";
import { suggestion } from "../nearest-name";
import { format } from "../pipeline/format";

const list = (names: readonly string[], word: string): string => names.map((name) => `\`${name}\``).join(word);

/** A rule's section of the rules page. */
export function describeRule({ name, summary, explanation, codes, requires, optIn, fix, example }: Rule): string {
  const facts = [
    `Codes: ${Object.entries(codes)
      .map(([code, severity]) => `\`${code}\` (${severity})`)
      .join(", ")}`,
    optIn && (optIn === "everywhere" ? "Off by default" : "Off by default, but on under Panache's settings file"),
    requires && `Needs the extension ${list(requires.map(kebabCase), " or ")}`,
    fix && `Fix: ${fix}`,
  ];
  const fence = example.text.includes("```") ? "````" : "```";
  const files = Object.entries(example.files ?? {}).map(([file, text]) => `\`${file}\` holds \`${text.trim()}\``);
  const parts = [
    `## ${name}`,
    `${summary} ${explanation}`,
    facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join("\n"),
    `Reported${example.flavor ? ` in \`${example.flavor}\`` : ""}${files.length > 0 ? `, where ${files.join(" and ")}` : ""}:`,
    `${fence}markdown\n${example.text}${fence}`,
  ];
  return format(parts.join("\n\n"));
}

/** What `--explain` prints for the name of a rule or of one of its codes. */
export function explain(name: string): string {
  const rule = RULES.find((it) => it.name === name || Object.hasOwn(it.codes, name));
  if (rule) return describeRule(rule);
  const names = RULES.map((it) => it.name);
  throw new InputError(`there is no rule "${name}"${suggestion(name, names) || `; the rules are ${names.join(", ")}`}`);
}
