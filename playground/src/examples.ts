import chat from "../examples/chat.md?raw";
import links from "../examples/links.md?raw";
import notes from "../examples/notes.md?raw";
import quarto from "../examples/quarto.md?raw";
import site from "../examples/site.md?raw";
import { DEFAULTS, type State } from "./state";

/** What the page shows when its address holds no state. */
export const FIRST_EXAMPLE: State = { ...DEFAULTS, text: notes, width: 60 };

/** By the titles of their buttons. */
export const EXAMPLES: Record<string, State> = {
  "Messy notes": FIRST_EXAMPLE,
  "Pasted from a chat": {
    ...DEFAULTS,
    text: chat,
    repairs: ["tables", "html-tables", "fences", "headings", "ellipsis", "renumber"],
  },
  "Docs site": { ...DEFAULTS, text: site, flavor: "mkdocs", width: 60 },
  "Quarto paper": { ...DEFAULTS, text: quarto, flavor: "quarto", wrap: "sentence" },
  "Broken links": { ...DEFAULTS, text: links },
};
