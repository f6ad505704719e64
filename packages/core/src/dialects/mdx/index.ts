import { derive, type Dialect, type KeepRule } from "../../parse/dialect";
import { rangesOf } from "../../parse/keeps";
import { commonmark } from "../commonmark";
import { GITHUB_EXTENSIONS } from "../commonmark/rules";
import { withJsx } from "../jsx";
import { SITE_EXTENSIONS } from "../sites/rules";

/** MDX's tree has only the cells that are written, so a plugin would see those that aligning adds. */
const tablesWithShortRows: KeepRule = (document) =>
  rangesOf(
    document,
    (block) => block.kind === "table" && block.rows.some(({ cells }) => cells.length < block.alignments.length),
  );

/** MDX 3, with the additions of Docusaurus. */
export const mdx: Dialect = derive(withJsx(commonmark), {
  flavor: "mdx",
  keeps: [tablesWithShortRows],
  fileEndings: ["mdx"],
  extensions: [...GITHUB_EXTENSIONS, ...SITE_EXTENSIONS, "jsx"],
});
