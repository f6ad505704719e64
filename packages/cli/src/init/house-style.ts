/** The settings that `init` chooses, each with the value that holds without a settings file. */
export const DEFAULT_STYLE = {
  "line-width": 80,
  "line-ending": "auto",
  wrap: "reflow",
  bullet: "-",
  "list-indent": "marker",
  "list-spacing": "even",
  "list-numbers": "auto",
  emphasis: "*",
  strong: "**",
  "heading-style": "atx",
  "thematic-break": "---",
  "fence-style": "backticks",
  "table-style": "aligned",
  "blank-lines": "collapse",
  "front-matter": "format",
} as const;

/** The name of such a setting. */
export type StyleKey = keyof typeof DEFAULT_STYLE;

/** Its value. */
export type StyleValue = string | number;

/** A value, and a few words on where it came from. */
export interface Reasoned<Value> {
  value: Value;
  origin: string;
}

/** The settings of all files, or of those that `files` matches. */
export interface Section {
  files?: string[];
  style: Partial<Record<StyleKey, Reasoned<StyleValue>>>;
  /** By the name of a lint rule. */
  rules: Record<string, Reasoned<boolean>>;
}

/** What a new settings file is to say. The first section is for all files. */
export interface HouseStyle {
  excluded: Reasoned<string>[];
  sections: Section[];
}
