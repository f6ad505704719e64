/** Why lines stay as written: a tag for the margin, and a sentence for the list. */
export const REASONS = {
  conflict: { tag: "merge conflict", text: "A file with a merge conflict stays whole." },
  ignored: { tag: "ignored", text: "An ignore comment asks for it." },
  generated: { tag: "generated", text: "Another program writes this region." },
  tooDeep: { tag: "too deep", text: "The block is nested past the limit." },
  data: { tag: "data", text: "It looks like another program's data or header." },
  disputed: { tag: "read in two ways", text: "Renderers differ on it, so no edit is safe." },
  foreign: { tag: "not prose", text: "It is not plainly prose, or a tool's comment speaks of it." },
  apart: { tag: "breaks kept", text: "Lines that start with a label or a mark are not joined." },
  slide: { tag: "slide", text: "On a slide, each line break shows." },
  surplus: { tag: "surplus cells", text: "A row has more cells than the header; try the repair “tables”." },
  frontMatter: { tag: "front matter", text: "Only YAML is tidied, and only if front-matter is “format”." },
  html: { tag: "HTML", text: "HTML is not formatted." },
  comment: { tag: "comment", text: "Comments are not formatted." },
  template: { tag: "template", text: "The site replaces this tag when it builds the page." },
  container: { tag: "container", text: "It opens or closes a box, such as a note." },
  attributes: { tag: "attributes", text: "It names or styles the block beside it." },
  script: { tag: "JSX", text: "Imports, exports and components are code." },
  fence: { tag: "odd fence", text: "The renderer may take this fence for text." },
  tex: { tag: "TeX", text: "Math and raw TeX are not formatted." },
  lines: { tag: "line by line", text: "In this syntax, each line has a meaning of its own." },
} satisfies Record<string, { tag: string; text: string }>;

/** The name of a reason. */
export type Reason = keyof typeof REASONS;
