import { derive, type Dialect } from "../../parse/dialect";
import { commonmark } from "../commonmark";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { keepDoubtful } from "../doubts/keep-doubtful";
import { hasShortRow, ODD_SHAPES } from "../doubts/odd-shapes";
import { withJsx } from "../jsx";
import { SITE_EXTENSIONS } from "../sites/rules";

/** MDX 3, with the additions of Docusaurus. */
export const mdx: Dialect = derive(withJsx(commonmark), {
  flavor: "mdx",
  // MDX's tree has only the cells that are written, so a plugin would see those that aligning adds.
  doubts: [keepDoubtful(...ODD_SHAPES, hasShortRow)],
  fileEndings: ["mdx"],
  extensions: [...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS, "jsx"],
});
