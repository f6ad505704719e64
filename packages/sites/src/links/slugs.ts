import { slug } from "github-slugger";
import type { AnchorRule } from "./rules";

/** GitHub's rule, which many generators have taken over. */
export const GITHUB_ANCHORS: AnchorRule = { derive: (text) => slug(text), beforeNumber: "-" };

/** The rule of Python-Markdown's table of contents. */
export function pythonMarkdownSlug(text: string): string {
  const ascii = text.normalize("NFKD").replace(/[^\w\s-]/g, "");
  return ascii
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, "-");
}
