import { RULES } from "@mdfix/lint/internal";
import { join } from "node:path";
import { compileOverrides } from "../config/path-overrides";
import type { Aspect } from "./candidates";
import type { Choice } from "./choose";
import { DEFAULT_STYLE, type Reasoned, type Section, type StyleKey, type StyleValue } from "./house-style";
import type { Page } from "./pages";
import type { PlacedAdvice } from "./tools";
import { literalPattern } from "./tools/patterns";

const SUBJECTS: Record<Exclude<Aspect, "blank-lines">, string> = {
  wrap: "prose",
  bullet: "items",
  "list-indent": "nested lines",
  "list-spacing": "loose lists",
  "list-numbers": "numbered items",
  emphasis: "emphasis",
  strong: "strong emphasis",
  "heading-style": "headings",
  "thematic-break": "rules",
  "fence-style": "fences",
  "table-style": "table rows",
  "front-matter": "front matter",
};

function originOf(aspect: Aspect, { candidate, wish, overruled, governed, departing, leastDeparting }: Choice): string {
  if (wish?.statement) return wish.statement.origin;
  if (aspect === "blank-lines") return candidate.value === "preserve" ? "many runs of blank lines" : "the default";
  const share = (lines: number): string =>
    `${Math.max(0, Math.floor(100 * (1 - lines / governed)))}% of the ${SUBJECTS[aspect]}`;
  if (governed === 0) return "the default";
  const measured =
    candidate.value === "preserve"
      ? `the best other value fits only ${share(leastDeparting)}`
      : `fits ${share(departing)}`;
  return overruled ? `${measured}, despite ${(overruled.statement ?? overruled.width)!.origin}` : measured;
}

/** Collects the entries of a settings file, and leaves out each that would change nothing. */
class Composer {
  readonly sections: Section[] = [{ style: {}, rules: {} }];
  private readonly current = new Map<string, Map<string, unknown>>();
  /** For each key, the last section that has it. A later entry must not land in a section above that. */
  private readonly latest = new Map<string, number>();
  private readonly paths: string[];

  constructor(
    private readonly root: string,
    pages: Page[],
  ) {
    this.paths = [join(root, "new.md"), ...pages.map(({ path }) => path)];
  }

  setStyle(files: string[] | undefined, key: StyleKey, entry: Reasoned<StyleValue>): void {
    const section = this.sectionFor(files, key, entry.value, DEFAULT_STYLE[key]);
    if (section) section.style[key] = entry;
  }

  setRule(files: string[] | undefined, name: string, entry: Reasoned<boolean>): void {
    const section = this.sectionFor(files, `rule ${name}`, entry.value, true);
    if (section) section.rules[name] = entry;
  }

  private sectionFor(files: string[] | undefined, key: string, value: unknown, fallback: unknown): Section | undefined {
    const values = this.current.get(key) ?? this.current.set(key, new Map()).get(key)!;
    const paths = files ? this.paths.filter(compileOverrides([{ files }], "", this.root)[0]!.appliesTo) : this.paths;
    if (paths.every((path) => (values.get(path) ?? fallback) === value)) return undefined;
    for (const path of paths) values.set(path, value);
    let index = this.sections.findLastIndex((section) => String(section.files) === String(files));
    if (index < (this.latest.get(key) ?? 0)) index = this.sections.push({ files, style: {}, rules: {} }) - 1;
    this.latest.set(key, index);
    return this.sections[index];
  }
}

/** Without a key of its own, `strong` follows `emphasis`. */
function settleStrong([general, ...overrides]: Section[], origin: string): void {
  const { style } = general!;
  const emphasis = String(style.emphasis?.value ?? DEFAULT_STYLE.emphasis);
  const isImplied =
    (style.strong?.value ?? DEFAULT_STYLE.strong) === (emphasis === "preserve" ? emphasis : emphasis.repeat(2));
  if (isImplied && !overrides.some((section) => section.style.emphasis)) delete style.strong;
  else style.strong ??= { value: DEFAULT_STYLE.strong, origin };
}

/** A line ending is for all files or none, and a page with the other one would be rewritten whole. */
function addLineEnding(composer: Composer, advice: PlacedAdvice[], pages: Page[]): void {
  const ending = advice.findLast(({ files, style }) => !files && style["line-ending"])?.style["line-ending"];
  const other = ending?.value === "lf" ? /\r/ : /(?<!\r)\n/;
  if (ending && !pages.some(({ text }) => other.test(text))) composer.setStyle(undefined, "line-ending", ending);
}

/** Makes one section of those that say the same about single pages. Those come last, and so win. */
function joinAlike(sections: Section[], pages: Page[]): Section[] {
  const pagePatterns = new Set(pages.map(({ name }) => literalPattern(name)));
  const valuesOf = ({ style, rules }: Section): string =>
    JSON.stringify([style, rules], (key, value: unknown) => (key === "origin" ? undefined : value));
  const byValues = new Map<string, Section>();
  const others = sections.filter((section) => {
    if (section.files?.length !== 1 || !pagePatterns.has(section.files[0]!)) return true;
    const first = byValues.get(valuesOf(section));
    if (!first) byValues.set(valuesOf(section), section);
    first?.files!.push(section.files[0]!);
    for (const key of Object.keys(first?.style ?? {}) as StyleKey[]) {
      const { value, origin } = first!.style[key]!;
      if (origin !== section.style[key]!.origin)
        first!.style[key] = { value, origin: "rewrites the least of these pages" };
    }
    return false;
  });
  return [...others, ...byValues.values()];
}

function addRules(composer: Composer, advice: PlacedAdvice[]): void {
  const known = new Set(RULES.flatMap((rule) => (rule.optIn ? [] : [rule.name, ...Object.keys(rule.codes)])));
  const general = new Map<string, Reasoned<boolean>>();
  for (const { files, rules } of advice) {
    for (const [name, entry] of Object.entries(rules))
      if (!files && general.get(name)?.value !== false) general.set(name, entry);
  }
  for (const [name, entry] of general) if (known.has(name)) composer.setRule(undefined, name, entry);
  for (const { files, rules } of advice) {
    for (const [name, entry] of Object.entries(rules))
      if (files && known.has(name)) composer.setRule(files, name, entry);
  }
}

/** Turns the choices, and the lint rules that the tools switch, into the sections of a settings file. */
export function compose(
  choices: Map<Aspect, Choice[]>,
  advice: PlacedAdvice[],
  pages: Page[],
  root: string,
): Section[] {
  const composer = new Composer(root, pages);
  for (const [aspect, list] of choices) {
    for (const choice of list) {
      const { files, candidate, wish } = choice;
      const origin = originOf(aspect, choice);
      composer.setStyle(files, aspect, { value: candidate.value, origin });
      const width = wish?.width ?? (candidate.width === undefined ? undefined : { value: candidate.width, origin });
      if (width) composer.setStyle(files, "line-width", width);
    }
  }
  settleStrong(composer.sections, originOf("strong", choices.get("strong")![0]!));
  addLineEnding(composer, advice, pages);
  addRules(composer, advice);
  return joinAlike(composer.sections, pages);
}
