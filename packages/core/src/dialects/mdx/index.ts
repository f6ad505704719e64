import { derive, type Dialect } from "../../parse/dialect";
import { commonmark } from "../commonmark";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { withJsx } from "../jsx";
import { SITE_EXTENSIONS } from "../sites/rules";

/** MDX 3, with the additions of Docusaurus. */
export const mdx: Dialect = derive(withJsx(commonmark), {
  flavor: "mdx",
  fileEndings: ["mdx"],
  extensions: [...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS, "jsx"],
});
