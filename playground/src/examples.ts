import chat from "../examples/chat.md?raw";
import hugo from "../examples/hugo.md?raw";
import jekyll from "../examples/jekyll.md?raw";
import links from "../examples/links.md?raw";
import myst from "../examples/myst.md?raw";
import notes from "../examples/notes.md?raw";
import quarto from "../examples/quarto.md?raw";
import readme from "../examples/readme.md?raw";
import site from "../examples/site.md?raw";
import { DEFAULTS, type State } from "./state";

/** What the page shows when its address holds no state. */
export const FIRST_EXAMPLE: State = { ...DEFAULTS, text: notes, width: 60 };

/** By the titles of their buttons. */
export const EXAMPLES: Record<string, State> = {
  "Messy notes": FIRST_EXAMPLE,
  "Another style": {
    ...FIRST_EXAMPLE,
    wrap: "minimal",
    style: {
      bullet: "*",
      emphasis: "_",
      strong: "**",
      "heading-style": "preserve",
      "list-indent": "4",
      "list-numbers": "one",
      "table-style": "compact",
    },
  },
  "Left alone": { ...DEFAULTS, text: readme, width: 60 },
  "Pasted from a chat": {
    ...DEFAULTS,
    text: chat,
    repairs: ["tables", "html-tables", "fences", "headings", "ellipsis", "renumber"],
  },
  MkDocs: { ...DEFAULTS, text: site, flavor: "mkdocs", width: 60 },
  Hugo: { ...DEFAULTS, text: hugo, flavor: "hugo", width: 60 },
  Jekyll: { ...DEFAULTS, text: jekyll, flavor: "jekyll", width: 60 },
  Sphinx: { ...DEFAULTS, text: myst, flavor: "myst", width: 60 },
  Quarto: { ...DEFAULTS, text: quarto, flavor: "quarto", wrap: "sentence" },
  "Broken links": { ...DEFAULTS, text: links },
};
